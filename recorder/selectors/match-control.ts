// The one matcher. Playback, the counts in the spy and the proof that a selector is unique all use it.
import type { WindowReader } from '../../native-bridge/desktop/inspection';
import type { ControlKind, Handle, WindowInfo } from '../../native-bridge/desktop/model';
import { printId, printSelector, quote } from '../language/print';
import type { ControlSelector } from '../language/syntax';
import { classWordOf } from './class-words';
import { inCountingOrder } from './documents';
import { realControls } from '../snapshot/elements';
import { matchesWildcard, patternMatcher } from './match-text';
import { accessibleName, sameName } from '../snapshot/names';

/** What has to be asked of a control's program, and is asked only when a selector needs it. */
export interface ControlSource {
  /** What a text pattern is tried on. Null when it must not or cannot be read. */
  text(control: WindowInfo): string | null;
  designerName(control: WindowInfo): string | null;
  /** Runs the pattern matching itself, and may stop an expression that runs away. */
  limit<T>(match: () => T): T;
}

export interface Criterion {
  key: 'class' | 'id' | 'name' | 'text';
  /** As a script says it. */
  source: string;
  filter(controls: WindowInfo[]): WindowInfo[];
}

const HOLDS_CONTENTS: ControlKind[] = ['edit', 'combo'];

/** Remembers what it has read, so take a new one for each look at a window. */
export function controlSource(
  windows: Pick<WindowReader, 'contents' | 'designerName'>,
  limit: ControlSource['limit'] = (match) => match(),
): ControlSource {
  return {
    limit,
    designerName: remembered((control) => windows.designerName(control.handle)),
    text: remembered((control) => {
      if (control.kind === 'password') return null;
      if (!HOLDS_CONTENTS.includes(control.kind)) return control.text;
      const contents = windows.contents(control.handle);
      return contents.state === 'read' ? contents.text : null;
    }),
  };
}

function remembered(read: (control: WindowInfo) => string | null): (control: WindowInfo) => string | null {
  const values = new Map<Handle, string | null>();
  return (control) => {
    if (!values.has(control.handle)) values.set(control.handle, read(control));
    return values.get(control.handle) ?? null;
  };
}

/** A selector's filters, cheapest first. `all` are the window's controls. */
export function criteriaOf(
  all: WindowInfo[],
  selector: ControlSelector<string>,
  source: ControlSource,
): Criterion[] {
  const { classWord, className, name, pattern, id } = selector;
  const hasClass = classWord !== undefined || className !== undefined;
  const criteria: Criterion[] = [];
  const add = (key: Criterion['key'], written: string, passes: (control: WindowInfo) => boolean): void => {
    criteria.push({ key, source: written, filter: (controls) => controls.filter(passes) });
  };
  if (classWord !== undefined) add('class', classWord, (control) => classWordOf(control.kind) === classWord);
  if (className !== undefined) {
    add('class', `ControlClass ${quote(className)}`, (control) =>
      matchesWildcard(control.className, className),
    );
  }
  if (id !== undefined) add('id', printId(id), (control) => !control.element && control.controlId === id);
  if (name !== undefined) {
    add('name', `ControlName ${quote(name)}`, (control) => {
      // A label or group lends its name to the field after it, and the field is what a name alone means.
      const isLent = !hasClass && (control.kind === 'label' || control.kind === 'group');
      const names = [isLent ? null : accessibleName(all, control), source.designerName(control)];
      return names.some((each) => each !== null && sameName(each, name));
    });
  }
  // With a class and an ID, the vendor takes the first such control, whatever its text.
  if (pattern !== undefined && !(hasClass && id !== undefined)) {
    const matches = patternMatcher(pattern);
    criteria.push({
      key: 'text',
      source: printSelector({ pattern }),
      filter(controls: WindowInfo[]): WindowInfo[] {
        const texts = controls.map((control) => source.text(control));
        const match = (): WindowInfo[] =>
          controls.filter((_control, index) => typeof texts[index] === 'string' && matches(texts[index]));
        return pattern.mode === 'Regex' ? source.limit(match) : match();
      },
    });
  }
  return criteria;
}

/** The visible controls that pass a selector's filters, before its index chooses among them. */
export function matchControls(
  controls: WindowInfo[],
  selector: ControlSelector<string>,
  source: ControlSource,
): WindowInfo[] {
  return criteriaOf(controls, selector, source).reduce(
    (remaining, criterion) => criterion.filter(remaining),
    controls.filter((control) => control.visible),
  );
}

/**
 * The controls that a selector could mean: with an index, at most one. Playback takes the first. Elements
 * come after the real controls in `controls`, and are meant only when none of those is.
 */
export function meantControls(
  controls: WindowInfo[],
  selector: ControlSelector<string>,
  source: ControlSource,
): WindowInfo[] {
  const matches = matchControls(controls, selector, source);
  const { index, id } = selector;
  if (index !== undefined && id === undefined)
    return inCountingOrder(controls, matches).slice(index - 1, index);
  return matches[0]?.element ? matches : realControls(matches);
}

/** As `meantControls` over `everything`, which asks the program, and so is called only if no real control is meant. */
export function meantRealFirst(
  controls: WindowInfo[],
  everything: () => WindowInfo[],
  selector: ControlSelector<string>,
  source: ControlSource,
): WindowInfo[] {
  const real = meantControls(controls, selector, source);
  return real.length > 0 || selector.id !== undefined ? real : meantControls(everything(), selector, source);
}

export function findControl(
  controls: WindowInfo[],
  selector: ControlSelector<string>,
  source: ControlSource,
): WindowInfo | null {
  return meantControls(controls, selector, source)[0] ?? null;
}

// Why nothing matched, and what was there instead.
import type { TopLevelInfo, WindowInfo } from '../../native-bridge/desktop/model';
import { quote } from '../language/print';
import type { ControlSelector } from '../language/syntax';
import { candidatesFor } from './candidates';
import { captionFor, isRealWindow } from './captions';
import { criteriaOf, matchControls, type ControlSource, type Criterion } from './match-control';
import { fold, shownText } from './match-text';
import { accessibleName, describeControl } from '../snapshot/names';

/** `source` is a selector as written after `SelectControl`, or a caption as written after `WhenWindow`. */
export interface Explanation {
  reason: string;
  nearest: { description: string; source: string }[];
}

const MOST_OFFERED = 3;
const LACKS: Record<Criterion['key'], string> = {
  class: 'is a',
  id: 'has the ID',
  name: 'has the',
  text: 'has the text',
};

function letterPairs(text: string): Set<string> {
  const padded = ` ${fold(text).slice(0, 200)} `;
  return new Set(Array.from({ length: padded.length - 1 }, (_, index) => padded.slice(index, index + 2)));
}

/** From 0 to 1: the share of neighbouring letter pairs that two texts have in common. */
export function likeness(a: string, b: string): number {
  const [first, second] = [letterPairs(a), letterPairs(b)];
  return (2 * [...first].filter((pair) => second.has(pair)).length) / (first.size + second.size);
}

export function closest<T>(items: T[], closeness: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, score: closeness(item) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_OFFERED)
    .map(({ item }) => item);
}

function reasonFor(passed: Criterion[], failed: Criterion | undefined, count: number, index: number): string {
  const soFar = passed.map(({ source }) => source).join(' ');
  const some = count === 1 ? '1 visible control matches' : `${count} visible controls match`;
  if (!failed) return `Only ${some} ${soFar}, so there is no number ${index}.`;
  const lacks = `${LACKS[failed.key]} ${failed.source}`;
  if (passed.length === 0) return `No visible control ${lacks}.`;
  return `${some} ${soFar}, but ${count === 1 ? 'it is not one that' : 'none'} ${lacks}.`;
}

export function explainMiss(
  controls: WindowInfo[],
  selector: ControlSelector<string>,
  source: ControlSource,
): Explanation {
  const passed: Criterion[] = [];
  let remaining = controls.filter((control) => control.visible);
  const failed = criteriaOf(controls, selector, source).find((criterion) => {
    const next = criterion.filter(remaining);
    if (next.length === 0) return true;
    passed.push(criterion);
    remaining = next;
    return false;
  });
  const unhidden = controls
    .filter(({ visible }) => !visible)
    .map((control) => ({ ...control, visible: true }));
  const isHidden = failed !== undefined && matchControls(unhidden, selector, source).length > 0;

  const wanted = selector.pattern?.text ?? selector.name;
  const nearest = closest(remaining, (control) => {
    if (failed?.key === 'id') return -Math.abs(control.controlId - (selector.id ?? 0));
    return wanted === undefined
      ? 0
      : likeness(wanted, accessibleName(controls, control) ?? shownText(control.text));
  });
  return {
    reason:
      reasonFor(passed, failed, remaining.length, selector.index ?? 1) +
      (isHidden ? ' A hidden control does match: it may be on another tab or page.' : ''),
    nearest: nearest.flatMap((control) => {
      const [best] = candidatesFor(controls, control, source);
      return best
        ? [{ description: describeControl(controls, control) ?? control.className, source: best.source }]
        : [];
    }),
  };
}

/** `windows` are those of the target process. */
export function explainCaptionMiss(windows: TopLevelInfo[], caption: string): Explanation {
  const open = windows.filter(isRealWindow);
  return {
    reason: open.length === 0 ? 'The program shows no window.' : `No title matches ${quote(caption)}.`,
    nearest: closest(open, (window) => likeness(caption, window.text)).map((window) => {
      const otherTitles = open.filter((other) => other !== window).map((other) => other.text);
      return {
        description: `${quote(window.text)} window`,
        source: quote(captionFor(window, otherTitles).caption),
      };
    }),
  };
}

// Why nothing matched, and what was there instead.
import type { TopLevelInfo } from '../../native-bridge/desktop/model';
import { printSelector, quote } from '../language/print';
import type { ControlSelector } from '../language/syntax';
import type { Snapshot } from '../snapshot/snapshot';
import { NO_SOURCE, type SnapshotSource } from '../snapshot/source';
import { fold, shownText } from '../snapshot/text';
import { candidatesFor } from './candidates';
import { captionFor, isRealWindow } from './captions';
import { narrow } from './criteria';
import { criteriaOf, matchControls, type SelectorCriterion } from './match-control';
import { accessibleName, describeControl } from '../snapshot/names';

/** `source` is a selector as written after `SelectControl`, or a caption as written after `WhenWindow`. */
export interface Explanation {
  reason: string;
  nearest: { description: string; source: string }[];
}

const MOST_OFFERED = 3;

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

function lackOf({ part }: SelectorCriterion): string {
  const verb = part.pattern
    ? 'has the text'
    : part.id !== undefined
      ? 'has the ID'
      : part.name === undefined
        ? 'is a'
        : 'has the';
  return `${verb} ${printSelector(part)}`;
}

function reasonFor(
  passed: SelectorCriterion[],
  failed: SelectorCriterion | undefined,
  count: number,
  index: number,
): string {
  const soFar = passed.map(({ part }) => printSelector(part)).join(' ');
  const some = count === 1 ? '1 visible control matches' : `${count} visible controls match`;
  if (!failed) return `Only ${some} ${soFar}, so there is no number ${index}.`;
  const lacks = lackOf(failed);
  if (passed.length === 0) return `No visible control ${lacks}.`;
  return `${some} ${soFar}, but ${count === 1 ? 'it is not one that' : 'none'} ${lacks}.`;
}

export function explainMiss(
  snapshot: Snapshot,
  selector: ControlSelector<string>,
  source: SnapshotSource = NO_SOURCE,
): Explanation {
  const { controls, elementsProblem } = snapshot;
  const passed: SelectorCriterion[] = [];
  let remaining = controls.filter((control) => control.visible);
  const failed = criteriaOf(selector).find((criterion) => {
    const next = narrow(snapshot, remaining, [criterion], source);
    if (next.length === 0) return true;
    passed.push(criterion);
    remaining = next;
    return false;
  });
  const unhidden = controls
    .filter(({ visible }) => !visible)
    .map((control) => ({ ...control, visible: true }));
  const isHidden =
    failed !== undefined && matchControls({ ...snapshot, controls: unhidden }, selector, source).length > 0;

  const wanted = selector.pattern?.text ?? selector.name;
  const nearest = closest(remaining, (control) => {
    if (failed?.property === 'id') return -Math.abs(control.controlId - (selector.id ?? 0));
    return wanted === undefined
      ? 0
      : likeness(wanted, accessibleName(controls, control) ?? shownText(control.text));
  });
  return {
    reason:
      reasonFor(passed, failed, remaining.length, selector.index ?? 1) +
      (isHidden ? ' A hidden control does match: it may be on another tab or page.' : '') +
      (elementsProblem && selector.id === undefined ? ` ${elementsProblem}` : ''),
    nearest: nearest.flatMap((control) => {
      const [best] = candidatesFor(snapshot, control, source);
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

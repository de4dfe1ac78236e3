// What a selector for a row, a cell, a toolbar button or another part means.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import type { ControlSelector, PartClassWord, Pattern } from '../language/syntax';
import { holderOf, holdsItems, isPart, partOf, pathOfPart } from '../snapshot/parts';
import type { AnySnapshot } from '../snapshot/snapshot';
import type { SnapshotSource } from '../snapshot/source';
import { fold } from '../snapshot/text';
import { wordOfPart } from './class-words';
import { textMatcher } from './match-text';
import type { Scope } from './scope';

export type PartSelector = ControlSelector<string> & { part: PartClassWord };

/** Enough namesakes to tell the user about, and to find among them the one that is written in the same case. */
const MOST_NAMESAKES = 20;

/** A tooltip often ends in a shortcut, or goes on in a second line. */
export function briefTip(tip: string): string {
  const [line = ''] = tip.split(/[\t\r\n]/, 1);
  return line.replace(/ \((?:[^()]+\+[^()]+|F\d+)\)$/, '').trim();
}

/** The texts by which a selector may name a part. */
export function namesOfPart(control: WindowInfo, column?: string): string[] {
  const { type, label = '', cells = [] } = partOf(control) ?? {};
  if (type === 'cell') return [label];
  if (type !== 'item') return [control.text, briefTip(label), label].filter((name) => name !== '');
  if (column === undefined) return [control.text, pathOfPart(control)];
  return cells.filter((cell) => fold(cell.column) === fold(column)).map(({ text }) => text);
}

function wholeMatcher(pattern: Pattern<string>, source: SnapshotSource): (text: string) => boolean {
  const wanted = fold(pattern.text);
  if (pattern.mode === undefined) return (text) => fold(text) === wanted;
  const matches = textMatcher(pattern);
  return pattern.mode === 'Regex' ? (text) => source.limit(() => matches(text)) : matches;
}

/** Rows that are scrolled away, and items of closed branches, count like those on view. */
function addItemsOutOfView(
  snapshot: AnySnapshot,
  { pattern, inColumn: column, index }: PartSelector,
  scope: Scope | null,
  source: SnapshotSource,
): void {
  const search = {
    column,
    passes: pattern ? wholeMatcher(pattern, source) : () => true,
    exact: pattern?.mode === undefined ? pattern?.text : undefined,
    most: pattern ? Math.max(index ?? 0, MOST_NAMESAKES) : (index ?? 2),
  };
  const mayHold = (list: WindowInfo): boolean =>
    !scope || scope.controls.some(({ handle }) => handle === list.handle) || scope.holds(list);
  const hasPlace = ({ handle }: WindowInfo): boolean =>
    !pattern &&
    snapshot.controls.some(
      (one) => one.parent === handle && isPart(one, 'item') && partOf(one)?.place === index,
    );
  for (const list of snapshot.controls.filter((one) => one.visible && holdsItems(one) && mayHold(one)))
    if (!hasPlace(list)) source.addItems(snapshot, list, search);
}

/** Of namesakes, those in the very same letters come first, and then one at the top of a tree, which has no other name. */
function closestTo(text: string, column: string | undefined, namesakes: WindowInfo[]): WindowInfo[] {
  const preferences = [
    (part: WindowInfo): boolean => namesOfPart(part, column).includes(text),
    (part: WindowInfo): boolean => !partOf(part)?.ancestors?.length,
  ];
  return preferences.reduce(
    (left, isBetter) => (left.some(isBetter) ? left.filter(isBetter) : left),
    namesakes,
  );
}

/** As they are shown, wherever the snapshot holds them. */
function inShownOrder(all: WindowInfo[], parts: WindowInfo[]): WindowInfo[] {
  const holders = parts.map((part) => holderOf(all, part));
  const keyed = parts.map((part, at) => {
    const { ancestors = [], place = 0 } = partOf(part) ?? {};
    return { part, holder: holders.indexOf(holders[at]), branch: ancestors.join('\\'), place };
  });
  const byBranch = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return keyed
    .sort((a, b) => a.holder - b.holder || byBranch(a.branch, b.branch) || a.place - b.place)
    .map(({ part }) => part);
}

/** Those of a type that a person could bring into view. */
export function partsIn(all: WindowInfo[], word: PartClassWord): WindowInfo[] {
  const isThere = (part: WindowInfo): boolean =>
    part.visible || (isPart(part, 'item', 'cell', 'header') && holderOf(all, part)?.visible === true);
  return all.filter((one) => one.element?.part && wordOfPart(one.element.part) === word && isThere(one));
}

export function meantParts(
  snapshot: AnySnapshot,
  selector: PartSelector,
  scope: Scope | null,
  source: SnapshotSource,
): WindowInfo[] {
  const { part: word, pattern, inColumn: column, index, id } = selector;
  if (word === 'ControlItem') addItemsOutOfView(snapshot, selector, scope, source);

  let parts = partsIn(snapshot.controls, word).filter(scope?.holds ?? Boolean);
  if (id !== undefined) parts = parts.filter((part) => partOf(part)?.commandId === id);
  if (!pattern) return index === undefined ? parts : parts.filter((part) => partOf(part)?.place === index);

  const passes = wholeMatcher(pattern, source);
  parts = parts.filter((part) => namesOfPart(part, column).some(passes));
  if (pattern.mode === undefined) parts = closestTo(pattern.text, column, parts);
  return index === undefined ? parts : inShownOrder(snapshot.controls, parts).slice(index - 1, index);
}

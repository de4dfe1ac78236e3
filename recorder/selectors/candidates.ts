// The one chooser: every way to select a control, each tried with the matcher, the most lasting first.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { printSelector } from '../language/print';
import type { ControlSelector } from '../language/syntax';
import { UNSEEN } from '../language/unseen';
import { stateOf, withoutElements, type Snapshot } from '../snapshot/snapshot';
import { NO_SOURCE, type SnapshotSource } from '../snapshot/source';
import type { Basis, Candidate } from './candidate';
import { classWordOf } from './class-words';
import { documentOf, inCountingOrder } from './documents';
import { matchControls, meantControls } from './match-control';
import { accessibleName, briefText, hasOwnCaption } from '../snapshot/names';
import { hasStableId, stableClass } from '../snapshot/stable';
import { captionPatterns } from './text-patterns';

/** The one table of scores: lower lasts longer. A unique selector always comes before one that is not. */
const WAYS = {
  id: { score: 10, basis: 'id' },
  text: { score: 20, basis: 'text' },
  anyNumber: { score: 30, basis: 'regex' },
  exactText: { score: 40, basis: 'regex' },
  designerName: { score: 50, basis: 'name' },
  labelName: { score: 60, basis: 'name' },
  textWithNumber: { score: 70, basis: 'text' },
  exactTextWithNumber: { score: 75, basis: 'regex' },
  /** `"Save"` would also match a "Save as draft" of the next version, and press it. */
  oneWordOfButton: { score: 77, basis: 'text' },
  onlyOfItsClass: { score: 80, basis: 'class' },
  indexAmongSameText: { score: 90, basis: 'index' },
  indexInClass: { score: 100, basis: 'index' },
  documentNumber: { score: 110, basis: 'id' },
} as const satisfies Record<string, { score: number; basis: Basis }>;

type Way = keyof typeof WAYS;
type Selector = ControlSelector<string>;

const LONGEST_NAME = 60;

function isUsableName(name: string): boolean {
  return [...name].length <= LONGEST_NAME && name.search(UNSEEN) < 0;
}

function proposals(snapshot: Snapshot, control: WindowInfo, source: SnapshotSource): [Way, Selector][] {
  const { controls } = snapshot;
  const classWord = classWordOf(control.kind);
  const ofClass: Selector = classWord ? { classWord } : { className: stableClass(control.className) };
  const found: [Way, Selector][] = [];
  const propose = (way: Way, more: Selector): void => void found.push([way, { ...ofClass, ...more }]);
  const proposeIndex = (way: Way, more: Selector): number => {
    const peers = inCountingOrder(controls, matchControls(snapshot, { ...ofClass, ...more }, source));
    const index = peers.findIndex(({ handle }) => handle === control.handle) + 1;
    if (peers.length > 1 && index > 0) propose(way, { ...more, index });
    return peers.length;
  };

  const isDocument = documentOf(controls, control)?.handle === control.handle;
  if (hasStableId(control)) propose(isDocument ? 'documentNumber' : 'id', { id: control.controlId });

  const { literal, exact, anyNumber } = captionPatterns(control);
  const numbersChange = anyNumber.length > 0;
  const isOneWord = control.kind === 'button' && !/\s/.test(control.text.trim());
  const plain = isOneWord ? 'oneWordOfButton' : numbersChange ? 'textWithNumber' : 'text';
  for (const pattern of literal) propose(plain, { pattern });
  for (const pattern of exact) propose(numbersChange ? 'exactTextWithNumber' : 'exactText', { pattern });
  for (const pattern of anyNumber) propose('anyNumber', { pattern });
  for (const pattern of numbersChange ? anyNumber : exact) proposeIndex('indexAmongSameText', { pattern });

  source.addStates(snapshot, [control], 'designerName');
  const { designerName } = stateOf(snapshot, control);
  if (designerName && isUsableName(designerName)) propose('designerName', { name: designerName });
  const labelName = hasOwnCaption(control) ? null : accessibleName(controls, control);
  if (labelName && isUsableName(labelName)) {
    // A name cannot leave a number open, so one that holds a count is no better than such a text.
    const way = /\(\d+\)|\d\s+\p{L}/u.test(labelName) ? 'indexAmongSameText' : 'labelName';
    propose(way, { name: labelName });
  }

  if (proposeIndex('indexInClass', {}) === 1) propose('onlyOfItsClass', {});
  return found;
}

/** Best first; the first is unique. None for a hidden control. */
export function candidatesFor(
  whole: Snapshot,
  control: WindowInfo,
  source: SnapshotSource = NO_SOURCE,
): Candidate[] {
  if (!control.visible) return [];
  const snapshot = control.element ? whole : withoutElements(whole);
  const document = briefText(documentOf(snapshot.controls, control)?.text ?? '');
  return proposals(snapshot, control, source)
    .sort(([a], [b]) => WAYS[a].score - WAYS[b].score)
    .flatMap(([way, selector]): Candidate[] => {
      const meant = meantControls(snapshot, selector, source);
      if (!meant.some(({ handle }) => handle === control.handle)) return [];
      const { basis } = WAYS[way];
      return [
        {
          selector,
          source: printSelector(selector),
          basis,
          matches: meant.length,
          unique: meant.length === 1,
          ...(control.element && { element: true }),
          ...(basis === 'index' && document !== '' && { document }),
        },
      ];
    })
    .sort((a, b) => Number(b.unique) - Number(a.unique));
}

/** The first that the spy lists. `apartFromText` is for a control whose text is known to change. */
export function bestCandidate(
  snapshot: Snapshot,
  control: WindowInfo,
  apartFromText: boolean,
): Candidate | undefined {
  const candidates = candidatesFor(snapshot, control).filter(({ unique }) => unique);
  return candidates.find(({ selector }) => !(apartFromText && selector.pattern)) ?? candidates[0];
}

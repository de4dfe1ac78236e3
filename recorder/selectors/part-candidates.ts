// Selectors for a part: each way to name it, within the control or the row that it belongs to.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { printSelector } from '../language/print';
import type { ControlSelector } from '../language/syntax';
import { holderOf, holdsItems, isPart, partOf } from '../snapshot/parts';
import { findHandle, type Snapshot } from '../snapshot/snapshot';
import type { SnapshotSource } from '../snapshot/source';
import type { Basis, Candidate } from './candidate';
import { meantControls } from './match-control';
import { partProposals } from './part-proposals';

type Selector = ControlSelector<string>;

/** Beyond this, counting among namesakes is no better than a row's place. */
const MOST_NAMESAKES = 20;

/** `bestFor` names the control or part around it. */
export function partCandidates(
  snapshot: Snapshot,
  control: WindowInfo,
  source: SnapshotSource,
  bestFor: (around: WindowInfo) => Candidate | undefined,
): Candidate[] {
  const isNested = isPart(control, 'cell', 'arrow');
  const around = isNested ? findHandle(snapshot, control.parent) : holderOf(snapshot.controls, control);
  const scope = around && around.handle !== snapshot.window.handle ? bestFor(around) : undefined;
  // Tomorrow another list of the window may have a row of this name.
  const hasRival =
    isPart(control, 'item') && snapshot.controls.filter((one) => one.visible && holdsItems(one)).length > 1;

  function tried(basis: Basis, selector: Selector): Candidate | undefined {
    const meant = meantControls(snapshot, selector, source);
    if (!meant.some(({ handle }) => handle === control.handle)) return undefined;
    const matches = meant.length;
    return { selector, source: printSelector(selector), basis, matches, unique: matches === 1 };
  }
  function scoped(basis: Basis, selector: Selector): Candidate | undefined {
    const alone = scope && (isNested || hasRival) ? undefined : tried(basis, selector);
    if (!scope || alone?.unique) return alone;
    const isCounted = isNested && scope.basis === 'index';
    return tried(isCounted ? 'index' : basis, { ...selector, inside: scope.selector }) ?? alone;
  }

  const found: Candidate[] = [];
  for (const [basis, selector] of partProposals(control)) {
    // Each column costs a search through the list.
    const hasColumn = found.some((one) => one.unique && one.selector.inColumn !== undefined);
    const candidate = hasColumn && selector.inColumn !== undefined ? undefined : scoped(basis, selector);
    if (candidate) found.push(candidate);
  }
  const shared = found.find(({ selector }) => selector.pattern);
  if (!shared || found.some(({ unique, selector }) => unique && selector.index === undefined))
    return ranked(found);
  for (let index = 1; index <= Math.min(shared.matches, MOST_NAMESAKES); index++) {
    const counted = tried('index', { ...shared.selector, index });
    if (counted) return ranked(partOf(control)?.type === 'pane' ? [...found, counted] : [counted, ...found]);
  }
  return ranked(found);
}

function ranked(candidates: Candidate[]): Candidate[] {
  return [...candidates].sort((a, b) => Number(b.unique) - Number(a.unique));
}

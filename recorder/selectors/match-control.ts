// What a script's selector means in a window, for playback, the spy's counts and the proof that it is unique.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import type { ControlSelector } from '../language/syntax';
import { realControls } from '../snapshot/elements';
import { sameName } from '../snapshot/names';
import type { AnySnapshot } from '../snapshot/snapshot';
import { NO_SOURCE, type SnapshotSource } from '../snapshot/source';
import { narrow, type Criterion } from './criteria';
import { inCountingOrder } from './documents';
import { matchesWildcard, patternMatcher } from './match-text';

type Selector = ControlSelector<string>;

/** With the part of the selector that it stands for. */
export type SelectorCriterion = Criterion & { part: Selector };

/** Cheapest first. */
export function criteriaOf({ classWord, className, name, pattern, id }: Selector): SelectorCriterion[] {
  const hasClass = classWord !== undefined || className !== undefined;
  const criteria: SelectorCriterion[] = [];
  const add = (part: Selector, property: Criterion['property'], passes: Criterion['passes']): void =>
    void criteria.push({ part, property, passes, mayRunAway: part.pattern?.mode === 'Regex' });
  if (classWord !== undefined) add({ classWord }, 'classWord', (word) => word === classWord);
  if (className !== undefined) add({ className }, 'className', (own) => matchesWildcard(own, className));
  if (id !== undefined) add({ id }, 'id', (own) => own === String(id));
  if (name !== undefined) add({ name }, hasClass ? 'name' : 'nameAlone', (own) => sameName(own, name));
  // With a class and an ID, the vendor takes the first such control, whatever its text.
  if (pattern !== undefined && !(hasClass && id !== undefined))
    add({ pattern }, 'text', patternMatcher(pattern));
  return criteria;
}

/** The visible controls that pass a selector's criteria, before its index chooses among them. */
export function matchControls(
  snapshot: AnySnapshot,
  selector: Selector,
  source: SnapshotSource = NO_SOURCE,
): WindowInfo[] {
  const visible = snapshot.controls.filter((control) => control.visible);
  return narrow(snapshot, visible, criteriaOf(selector), source);
}

/**
 * The controls that a selector could mean: with an index, at most one. Playback takes the first. Elements are
 * meant only when no real control is, and so only then are they read.
 */
export function meantControls(
  snapshot: AnySnapshot,
  selector: Selector,
  source: SnapshotSource = NO_SOURCE,
): WindowInfo[] {
  const { index, id } = selector;
  function meant(): WindowInfo[] {
    const matches = matchControls(snapshot, selector, source);
    if (index !== undefined && id === undefined)
      return inCountingOrder(snapshot.controls, matches).slice(index - 1, index);
    return matches[0]?.element ? matches : realControls(matches);
  }
  const found = meant();
  if (found.length > 0 || id !== undefined || snapshot.elementsProblem !== undefined) return found;
  source.addElements(snapshot);
  return meant();
}

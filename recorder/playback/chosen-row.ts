// A click on the middle of a list straight after `SelectItem` is meant for the chosen row, and not for one that happens to lie there.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { middleOf } from '../../native-bridge/geometry';
import { hasState, holderOf, holdsItems, isPart, partAt } from '../snapshot/parts';
import type { Mark } from './aiming';
import type { RunContext } from './context';
import { usableControl } from './delivery';
import { StepError } from './errors';

/** The chosen row, where the click would land on one that is not chosen. */
export async function chosenRowInstead(
  run: RunContext,
  { at, emptySpace }: Mark,
): Promise<WindowInfo | null> {
  const isMiddle = typeof at.x !== 'number' && typeof at.y !== 'number' && !emptySpace;
  if (!isMiddle || run.selection.state !== 'selected' || !run.selection.hasJustChosen) return null;
  const list = await usableControl(run);
  const all = (holdsItems(list) && run.reader.readWithElements(list.handle)?.controls) || [];
  const rows = all.filter((one) => isPart(one, 'item') && holderOf(all, one)?.handle === list.handle);
  const hit = partAt(all, list.handle, middleOf(list.rect));
  const there = rows.find(({ handle }) => handle === (isPart(hit, 'cell') ? hit?.parent : hit?.handle));
  if (!there || hasState(there, 'selected')) return null;
  const chosen = rows.find((row) => hasState(row, 'selected'));
  if (chosen) return chosen;
  throw new StepError(
    'Nothing was clicked: the middle of the list is on a row that is not chosen. Select the row with ControlItem.',
  );
}

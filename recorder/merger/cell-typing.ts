// A click on a cell may open an editor in it, which a toolkit does not show. To the list, its keys look like a search.
import type { Draft, Move } from './draft';
import { nameOf } from './key-roles';
import type { Step } from './steps';
import { keyItems } from './text-model';

const ENDS_EDITING = ['ENTER', 'ESC', 'TAB'];

function goesOnEditing(step: Step): boolean {
  if (step.kind !== 'keys' || step.subject) return false;
  return !step.items.some((item) => item.kind === 'key' && ENDS_EDITING.includes(item.key));
}

/** False for anything but keys to a list of elements whose cell has just been clicked. */
export function addTypingInCell(draft: Draft, move: Move): boolean {
  const { control, destination, gestures } = move;
  const keys = gestures.filter((gesture) => gesture.type === 'key');
  if (!control?.element || keys.length < gestures.length || destination?.inDoubt) return false;
  const { steps } = draft.history;
  const opening = steps.findLast((step) => !goesOnEditing(step));
  const isOnCell = opening?.kind === 'click' && opening.subject?.candidate.selector.part === 'ControlCell';
  if (!isOnCell || opening.subject?.part?.holder !== control.handle) return false;
  // Before any text, the arrows move about the list.
  if (opening === steps.at(-1) && keys.every((key) => nameOf(key) !== '')) return false;
  draft.add({ ...move, control: null }, { kind: 'keys', items: keyItems(keys) });
  return true;
}

// Names the item that a click chose, where its control was closed or worked again before the burst ended.
import { isChoosable, isItem } from '../../native-bridge/desktop/element-roles';
import type { Handle, WindowInfo } from '../../native-bridge/desktop/model';
import { elementAt } from '../snapshot/elements';
import { popupItemAt } from '../snapshot/popups';
import type { Snapshot } from '../snapshot/snapshot';
import type { Draft, Move } from './draft';
import type { Click, Gesture } from './gestures';
import { heldIn, takenBetween } from './burst';

/** A glimpse repeats the last reading, so only a choice that was not seen before the click is its result. */
function newChoice(views: Snapshot[], control: Handle, click: Click): string[] | undefined {
  const readings = (some: Snapshot[]): string[][] =>
    some.map((view) => heldIn(view, control)?.chosen).filter((chosen) => chosen !== undefined);
  const earlier = readings(takenBetween(views, -Infinity, click.time)).map((one) => one.join('\n'));
  const latest = readings(views).at(-1);
  return latest && earlier.length > 0 && !earlier.includes(latest.join('\n')) ? latest : undefined;
}

function entriesIn(controls: WindowInfo[], holder: Handle): WindowInfo[] {
  return controls
    .filter(({ parent }) => parent === holder)
    .flatMap((child) =>
      child.element && isChoosable(child.element) ? [child] : entriesIn(controls, child.handle),
    );
}

/** A list may open at another place each time, and keys and the wheel scroll it. */
function entryOfOpenList(
  views: Snapshot[],
  combo: Handle,
  earlier: Gesture[],
  click: Click,
): string | undefined {
  // A view that began before the list's first opening may have ended after it.
  const from = earlier.length > 1 ? (earlier.at(-1)?.time ?? Infinity) : -Infinity;
  return takenBetween(views, from, Infinity)
    .map(({ controls, popups = [] }) => {
      const lists = popups.filter(({ isList }) => isList);
      const entry = elementAt(entriesIn(controls, combo), click.point);
      return popupItemAt(lists, click.point)?.item.text ?? entry?.element?.name;
    })
    .findLast((name) => name !== undefined);
}

export function pickedItems(draft: Draft, move: Move): string[] | undefined {
  const { window, control, gestures } = move;
  const click = gestures.at(-1);
  if (!control || click?.type !== 'click') return undefined;
  if (click.area !== (control.kind === 'combo' ? 'dropDown' : 'client')) return undefined;

  const noted = popupItemAt(click.popups ?? [], click.point)?.item.text;
  if (click.area === 'dropDown' && noted) return [noted];

  const onControl = draft.gesturesOn(control.handle);
  const next = onControl.find(({ time }) => time > click.time)?.time ?? Infinity;
  const views = takenBetween(draft.known.viewsOf(window.handle), -Infinity, next);
  const chosen = newChoice(views, control.handle, click);
  if (chosen) return chosen;

  if (control.kind === 'combo') {
    const name = entryOfOpenList(views, control.handle, onControl.slice(0, onControl.indexOf(click)), click);
    return name ? [name] : undefined;
  }
  const tab = draft.known.controlUnder(window, click.control, click.point, click.time)?.element;
  return control.kind === 'tab' && tab && isItem(tab) ? [tab.name] : undefined;
}

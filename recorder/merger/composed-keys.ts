// Wine tells that a character was composed, but not which. The field that got it does.
import { UNKNOWN_CHARACTER, type KeyInput } from '../../native-bridge/desktop/input-watching';
import type { Snapshot } from '../snapshot/snapshot';
import type { Move } from './draft';
import type { Gesture } from './gestures';
import type { Knowledge } from './knowledge';
import { heldIn, viewAfter, type Burst } from './burst';

const isUnknown = (gesture: Gesture): boolean => gesture.type === 'key' && gesture.text === UNKNOWN_CHARACTER;

/** What is new in `after`, between the start and the end that it shares with `before`. */
function newCharacters(before: string, after: string): string[] {
  const [old, now] = [[...before], [...after]];
  const shorter = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === now[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return now.slice(head, now.length - tail).filter((character) => !/\p{Cc}/u.test(character));
}

/** Gives such keys their text, where the other keys explain all else that is new in their field. */
export function fillInComposedKeys(moves: Move[], known: Knowledge, burst: Burst): void {
  for (const { window, control, gestures: own } of moves) {
    if (!control || !own.some(isUnknown)) continue;
    const keys = moves
      .filter((move) => move.control?.handle === control.handle)
      .flatMap(({ gestures }) => gestures.filter((gesture): gesture is KeyInput => gesture.type === 'key'));
    const unknown = keys.filter(isUnknown);
    const textIn = (view: Snapshot | undefined): string | undefined =>
      heldIn(view, control.handle)?.field?.text;
    const after = textIn(viewAfter(burst, window.handle));
    if (after === undefined) continue;

    const left = newCharacters(textIn(known.before(window.handle)) ?? '', after);
    for (const { text } of keys) if (left.includes(text)) left.splice(left.indexOf(text), 1);
    if (left.length === unknown.length) unknown.forEach((key, index) => (key.text = left[index] ?? key.text));
  }
}

// Which window or control of one snapshot is which in another. Handles differ from start to start, so none is used.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { relativeTo } from '../../native-bridge/geometry';
import { nameAll } from './names';
import { stateOf, type Snapshot } from './snapshot';
import { hasStableId, stableClass } from './stable';
import { fold } from './text';

export interface Pairing<Item> {
  /** In the order of the new ones. */
  pairs: [before: Item, after: Item][];
  removed: Item[];
  added: Item[];
}

/** What is equal for two that are the same. A key with a null in it pairs nothing. */
type Key = (string | number | boolean | null)[];

/** Tries the keys in turn, the most telling first. Those with equal keys pair up in their order. */
function pairUp<Item>(
  before: Item[],
  after: Item[],
  keysOf: (item: Item, isOld: boolean) => Key[],
): Pairing<Item> {
  const unpaired = new Map(before.map((item) => [item, keysOf(item, true)]));
  const wanting = new Map(after.map((item) => [item, keysOf(item, false)]));
  const partners = new Map<Item, Item>();
  const [someKeys = []] = wanting.values();
  someKeys.forEach((_key, round) => {
    const spelled = (keys: Key[]): string => (keys[round]?.includes(null) ? '' : JSON.stringify(keys[round]));
    const waiting = new Map<string, Item[]>();
    for (const [item, keys] of [...unpaired].reverse()) {
      const key = spelled(keys);
      if (key) (waiting.get(key) ?? waiting.set(key, []).get(key))?.push(item);
    }
    for (const [item, keys] of wanting) {
      const partner = waiting.get(spelled(keys))?.pop();
      if (partner === undefined) continue;
      partners.set(item, partner);
      unpaired.delete(partner);
      wanting.delete(item);
    }
  });
  return {
    pairs: after.flatMap((item): [Item, Item][] =>
      partners.has(item) ? [[partners.get(item) as Item, item]] : [],
    ),
    removed: [...unpaired.keys()],
    added: [...wanting.keys()],
  };
}

export function pairWindows(before: Snapshot[], after: Snapshot[]): Pairing<Snapshot> {
  return pairUp(before, after, ({ window, target }) => {
    const [program, type] = [fold(window.processName), stableClass(window.className)];
    return [
      [program, type, window.text],
      [program, target?.caption ?? null],
      [type, window.text || null],
      // Two dialogs with other titles are two dialogs, but a main window is called after its document or version.
      [program, type, window.owner === 0 || null],
      [before.length === 1 && after.length === 1 ? 'the only one' : null],
    ];
  });
}

export function pairControls(before: Snapshot, after: Snapshot): Pairing<WindowInfo> {
  // A hidden field has no name, and would pass for another when its tab is not the one in front.
  const [oldNames, newNames] = [nameAll(before.controls, true), nameAll(after.controls, true)];
  return pairUp(before.controls, after.controls, (control, isOld) => {
    const snapshot = isOld ? before : after;
    const type = stableClass(control.className);
    const name = (isOld ? oldNames : newNames).get(control.handle) ?? null;
    const id = hasStableId(control) ? control.controlId : null;
    const { x, y } = relativeTo(snapshot.window.rect, control.rect);
    const place = `${x},${y}`;
    return [
      [type, stateOf(snapshot, control).designerName ?? null],
      [type, name ?? '', id ?? 0, place, control.visible],
      [type, name, id ?? 0],
      [type, name, place],
      [type, name],
      [type, id],
      [type, place],
      [name, id],
      [name, place],
      [type, name === null && id === null ? 'nameless' : null],
    ];
  });
}

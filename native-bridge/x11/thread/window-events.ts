import type { WindowEvent } from '../../desktop/monitoring';
import type { Handle } from '../../desktop/model';
import { listedWindows } from '../hierarchy';
import type { Connection } from '../protocol/connection';
import { EVENT, EVENT_MASK, typeOf } from '../protocol/opcodes';
import { askNumbers, selectEvents } from '../protocol/requests';
import type { Watch } from './protocol';

const STRUCTURE_EVENTS: Record<number, WindowEvent['type']> = {
  [EVENT.create]: 'created',
  [EVENT.destroy]: 'destroyed',
  [EVENT.map]: 'shown',
  [EVENT.unmap]: 'hidden',
  [EVENT.reparent]: 'changed',
  [EVENT.configure]: 'changed',
};
const OF_A_WINDOW = EVENT_MASK.structure | EVENT_MASK.substructure | EVENT_MASK.property | EVENT_MASK.focus;

export function watchWindows(
  x: Connection,
  _options: null,
  report: (event: WindowEvent) => void,
): Watch<null> {
  let followed = new Set<Handle>();

  /** Inside its frame, a window is out of the root's sight. Gives those that are new. */
  function follow(): Handle[] {
    const listed = listedWindows(x);
    const added = listed.filter((window) => !followed.has(window));
    added.forEach((window) => selectEvents(x, window, OF_A_WINDOW));
    followed = new Set(listed);
    return added;
  }

  function onProperty(handle: Handle, atom: number): void {
    const isOneOf = (...names: string[]): boolean => names.some((name) => x.atom(name) === atom);
    if (isOneOf('WM_NAME', '_NET_WM_NAME')) report({ type: 'renamed', handle });
    else if (isOneOf('WM_STATE', '_NET_WM_STATE')) report({ type: 'changed', handle });
    else if (isOneOf('_NET_CLIENT_LIST_STACKING'))
      follow().forEach((added) => report({ type: 'shown', handle: added }));
    else if (isOneOf('_NET_ACTIVE_WINDOW')) {
      const [active] = askNumbers(x, x.root, '_NET_ACTIVE_WINDOW')();
      if (active) report({ type: 'foreground', handle: active });
    }
  }

  function onEvent(event: Buffer): void {
    const type = STRUCTURE_EVENTS[typeOf(event)];
    if (type) report({ type, handle: event.readUInt32LE(8) });
    else if (typeOf(event) === EVENT.focusIn) report({ type: 'focus', handle: event.readUInt32LE(4) });
    else if (typeOf(event) === EVENT.property) onProperty(event.readUInt32LE(4), event.readUInt32LE(8));
  }

  selectEvents(x, x.root, EVENT_MASK.substructure | EVENT_MASK.property);
  follow();
  return {
    connections: [x],
    turn(): void {
      for (let events; (events = x.takeEvents()).length > 0;) events.forEach(onEvent);
    },
  };
}

import { intersection } from '../geometry';
import type { Screen } from '../desktop/window-management';
import type { Rect } from '../desktop/model';
import type { Connection } from './protocol/connection';
import { GET_ATOM_NAME } from './protocol/opcodes';
import { askNumbers } from './protocol/requests';
import { screenBounds } from './windows';

const RANDR_GET_MONITORS = 42;

function atomName(x: Connection, atom: number): string {
  const reply = x.ask(GET_ATOM_NAME, 0, [atom])();
  return reply?.toString('utf8', 32, 32 + reply.readUInt16LE(8)) ?? '';
}

function monitors(x: Connection): Omit<Screen, 'workArea'>[] {
  const randr = x.extension('RANDR');
  const reply = randr === null ? null : x.ask(randr, RANDR_GET_MONITORS, [x.root, 1])();
  const found = [];
  for (let at = 32; reply && at < reply.length; at += 24 + 4 * reply.readUInt16LE(at + 6)) {
    const [width, height] = [reply.readUInt16LE(at + 12), reply.readUInt16LE(at + 14)];
    const rect = { x: reply.readInt16LE(at + 8), y: reply.readInt16LE(at + 10), width, height };
    found.push({ name: atomName(x, reply.readUInt32LE(at)), primary: reply[at + 4] !== 0, rect });
  }
  return found.length > 0 ? found : [{ name: x.display, primary: true, rect: screenBounds(x) }];
}

/** The window manager gives one for all monitors together. */
function workArea(connection: Connection): Rect {
  const [workspace = 0] = askNumbers(connection, connection.root, '_NET_CURRENT_DESKTOP')();
  const areas = askNumbers(connection, connection.root, '_NET_WORKAREA')();
  const [x = 0, y = 0, width = 0, height = 0] = areas.slice(workspace * 4);
  return { x, y, width, height };
}

export function screens(x: Connection): Screen[] {
  const free = workArea(x);
  return monitors(x)
    .sort((a, b) => Number(b.primary) - Number(a.primary))
    .map(({ name, rect }, index) => ({
      name,
      rect,
      workArea: intersection(rect, free) ?? rect,
      primary: index === 0,
    }));
}

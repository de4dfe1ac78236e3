import { AutomationError } from '../../desktop/automation';
import type { Point } from '../../desktop/model';
import { pair, quad, type Connection } from './connection';

export const FAKE_INPUT = 2;
/** Goes in bytes that the server ignores but RECORD shows, so that any Casement knows its own input. */
export const OWN_INPUT_STAMP = 0x746d7343;
export const STAMP_AT = 16;
export const NO_XTEST = 'The X server lacks the XTEST extension, so no input can be sent.';

/** Sends an event as if a device had. `detail` is the key or button. */
export function fake(x: Connection, type: number, detail: number, to: Point = { x: 0, y: 0 }): void {
  const extension = x.extension('XTEST');
  if (extension === null) throw new AutomationError(NO_XTEST);
  x.send(extension, FAKE_INPUT, [quad(type, detail), 0, x.root, OWN_INPUT_STAMP, 0, pair(to.x, to.y), 0, 0]);
}

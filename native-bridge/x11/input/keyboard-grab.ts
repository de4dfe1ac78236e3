// A program that has grabbed the keyboard gets every key, wherever the focus is: a screen lock, an open menu, a
// passphrase prompt. X tells that there is a grab, but not whose.
import type { Handle } from '../../desktop/model';
import { quad, type Connection } from '../protocol/connection';
import { EVENT, GRAB_KEYBOARD, typeOf } from '../protocol/opcodes';
import { createUnseenWindow } from '../protocol/requests';
import { canRecord, Tape, type Entry } from '../protocol/tape';
import { fake } from '../protocol/fake';
import { unusedKeycodes } from './keyboard';

const ALREADY_GRABBED = 1;
const ASYNCHRONOUS = 1;

/** Of the core protocol or of XInput 2, which gives its own events the same numbers. */
function isKeyPress(entry: Entry): boolean {
  if (entry.kind === 'grab') return false;
  const { bytes } = entry;
  return (typeOf(bytes) === EVENT.generic ? bytes.readUInt16LE(8) : typeOf(bytes)) === EVENT.keyPress;
}

export class KeyboardGrab {
  private unseen: Handle = 0;
  /** The window whose program was found to hold the present grab. */
  private holder: Handle = 0;

  constructor(private readonly x: Connection) {}

  /** Cheap, and safe while the server is held. False also for a grab that `examine` has not looked into. */
  lets(window: Handle): boolean {
    if (!this.exists()) this.holder = 0;
    else if (this.holder !== window) return false;
    return true;
  }

  /** Finds out whether the grab is the window's program's own, by who gets a key that means nothing. */
  examine(window: Handle): void {
    const { x } = this;
    const [keycode] = unusedKeycodes(x);
    this.holder = window;
    if (keycode === undefined || !canRecord(x)) return;
    const tape = new Tape(x, { keysTo: window });
    fake(x, EVENT.keyPress, keycode);
    fake(x, EVENT.keyRelease, keycode);
    if (!tape.finish().some(isKeyPress)) this.holder = 0;
  }

  forget(): void {
    this.holder = 0;
  }

  private exists(): boolean {
    const { x } = this;
    this.unseen ||= createUnseenWindow(x);
    // A grab on a window that is not shown always fails, and the reason tells.
    const reply = x.ask(GRAB_KEYBOARD, 0, [this.unseen, 0, quad(ASYNCHRONOUS, ASYNCHRONOUS)])();
    return reply?.[1] === ALREADY_GRABBED;
  }
}

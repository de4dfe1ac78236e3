// The watches that keep input from the program it was aimed at.
import { isModifier, isNamedKey, type Chord } from '../../desktop/keys';
import type { Point } from '../../desktop/model';
import { blockUntil } from '../../ffi/blocking-wait';
import { BUTTONS } from '../input/input';
import { keysDown } from '../input/keyboard';
import { CAPS_LOCK_BIT, KEYSYMS, MODIFIER_BITS, MODIFIER_OF_KEYSYM, NUM_LOCK_BIT } from '../input/keysyms';
import { Layout } from '../input/layout';
import { pair, quad, type Connection } from '../protocol/connection';
import * as op from '../protocol/opcodes';
import { canRecord, Tape } from '../protocol/tape';
import type { Watch } from './protocol';

const ASYNCHRONOUS = 1;
const CROSSHAIR_GLYPH = 34;
/** The button that started the pick may still be down, and its program has the pointer until it is up. */
const GRAB_PATIENCE = 1000;
const ANY_OF = Object.values(MODIFIER_BITS).reduce((all, bit) => all | bit, CAPS_LOCK_BIT | NUM_LOCK_BIT);

function keycodeOf(layout: Layout, key: string): number {
  const keycode =
    isNamedKey(key) || isModifier(key)
      ? layout.keycodeOf(KEYSYMS[key])
      : layout.characters(0).get(key)?.keycode;
  if (keycode === undefined) throw new Error(`This keyboard layout has no key for "${key}".`);
  return keycode;
}

/** A grab is for exact modifiers. Each is asked for by itself, as another program may have some of them. */
function grabKey(x: Connection, keycode: number, needed: number): void {
  for (let bits = 0; bits <= ANY_OF; bits++) {
    if ((bits & needed) === needed && (bits & ~ANY_OF) === 0)
      x.send(op.GRAB_KEY, 0, [x.root, pair(bits, quad(keycode, ASYNCHRONOUS)), ASYNCHRONOUS]);
  }
}

/** 0, which leaves the pointer as it is, on a server without the cursor font. */
function crosshair(x: Connection): number {
  const [font, cursor, name] = [x.newId(), x.newId(), Buffer.from('cursor')];
  x.send(op.OPEN_FONT, 0, [font, name.length], name);
  const blackOnWhite = [0, pair(0, 0xffff), pair(0xffff, 0xffff)];
  const glyphs = pair(CROSSHAIR_GLYPH, CROSSHAIR_GLYPH + 1);
  return x.attempt(op.CREATE_GLYPH_CURSOR, 0, [cursor, font, font, glyphs, ...blackOnWhite]) ? cursor : 0;
}

/** Reports at the release, so that the grab is still there to keep that from the program too. */
export function takeNextClick(
  x: Connection,
  _options: null,
  report: (point: Point | null) => void,
): Watch<null> {
  const layout = new Layout(x);
  const escape = layout.keycodeOf(KEYSYMS.ESC);
  layout.dispose();
  const grab = [x.root, pair(op.EVENT_MASK.buttons, quad(ASYNCHRONOUS, ASYNCHRONOUS)), 0, crosshair(x), 0];
  if (!blockUntil(GRAB_PATIENCE, () => x.ask(op.GRAB_POINTER, 0, grab)()?.[1] === 0))
    throw new Error('Another program holds the pointer, as an open menu does. Pick with the hotkey instead.');
  if (escape) grabKey(x, escape, 0);
  const pressed = new Map<number, Point | null>();

  /** Undefined while the pick goes on. */
  function outcomeOf(event: Buffer): Point | null | undefined {
    const [type, detail] = [op.typeOf(event), event.readUInt8(1)];
    if (type === op.EVENT.keyRelease && detail === escape) return null;
    if (type === op.EVENT.buttonRelease) return pressed.get(detail);
    if (type !== op.EVENT.buttonPress) return undefined;
    if (detail === BUTTONS.left) pressed.set(detail, { x: event.readInt16LE(20), y: event.readInt16LE(22) });
    if (detail === BUTTONS.right) pressed.set(detail, null);
    return undefined;
  }

  return {
    connections: [x],
    turn(): void {
      const outcome = x
        .takeEvents()
        .map(outcomeOf)
        .find((each) => each !== undefined);
      if (outcome === undefined) return;
      x.close();
      report(outcome);
    },
  };
}

/**
 * The grab only keeps the chord from the program. It is heard through RECORD, because the app's own hotkey or
 * an open menu may have the keyboard, and because playback lets go of the modifiers that the user holds.
 */
export function watchChord(x: Connection, chord: Chord, report: (value: null) => void): Watch<Chord> {
  const layout = new Layout(x);
  const keycode = keycodeOf(layout, chord.key);
  grabKey(
    x,
    keycode,
    chord.modifiers.reduce((bits, modifier) => bits | MODIFIER_BITS[modifier], 0),
  );
  const tape = canRecord(x) ? new Tape(x, 'keys') : null;
  const down = new Set(keysDown(x));

  function onKey(event: Buffer): void {
    const key = event.readUInt8(1);
    if (op.typeOf(event) === op.EVENT.keyRelease) return void down.delete(key);
    const isRepeat = down.has(key);
    down.add(key);
    const held = [...down].map((each) => MODIFIER_OF_KEYSYM[layout.keysym(each, 0)]);
    if (key === keycode && !isRepeat && chord.modifiers.every((each) => held.includes(each))) report(null);
  }

  return {
    connections: tape ? [x, tape.connection] : [x],
    turn(): void {
      const grabbed = x.takeEvents().some((event) => op.typeOf(event) === op.EVENT.keyPress);
      if (!tape && grabbed) report(null);
      for (const entry of tape?.read() ?? []) if (entry.kind === 'input') onKey(entry.bytes);
    },
    dispose(): void {
      tape?.stop();
      layout.dispose();
    },
  };
}

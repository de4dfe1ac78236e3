// How AutoIt writes texts, keys and calls, in a file and in a snippet.
import type { Chord } from '../../../native-bridge/desktop/keys';
import { Unsupported } from '../generator';
import type { Code, Input, Place, Value } from '../plan/steps';
import { signedChord, type KeyNames } from '../program/chords';
import { piecesOf, spell } from '../program/text';

// prettier-ignore
const KEY_NAMES: KeyNames = {
  ENTER: 'ENTER', TAB: 'TAB', ESC: 'ESC', SPACE: 'SPACE', BACKSPACE: 'BACKSPACE', DELETE: 'DELETE',
  INSERT: 'INSERT', HOME: 'HOME', END: 'END', PAGEUP: 'PGUP', PAGEDOWN: 'PGDN', UP: 'UP', DOWN: 'DOWN',
  LEFT: 'LEFT', RIGHT: 'RIGHT', APPS: 'APPSKEY', PAUSE: 'PAUSE', PRINTSCREEN: 'PRINTSCREEN',
  NUMPADADD: 'NUMPADADD', NUMPADSUBTRACT: 'NUMPADSUB', NUMPADMULTIPLY: 'NUMPADMULT', NUMPADDIVIDE: 'NUMPADDIV',
  CTRL: 'LCTRL', ALT: 'ALT', SHIFT: 'LSHIFT', WIN: 'LWIN',
};
export const BUTTONS = { left: '"primary"', right: '"secondary"', middle: '"middle"' };

/** A source line holds 4095 characters at most. */
export function quote(text: string): Code {
  const run = (piece: string): Code => `"${piece.replaceAll('"', '""')}"`;
  const line = (piece: string): Code => spell(piece, run, (one) => `ChrW(${one.charCodeAt(0)})`).join(' & ');
  return (text.match(/.{1,200}/gsu) ?? []).map(line).join(' & _\n\t\t') || '""';
}

export function joined(value: Value, input: (input: Input & { escaped?: boolean }) => Code): Code {
  return piecesOf(value, quote, input).join(' & ');
}

export function keyString(chord: Chord): string {
  if (/^F(?:1[3-9]|2\d)$/.test(chord.key)) throw new Unsupported(`AutoIt cannot press ${chord.key}.`);
  return signedChord(chord, KEY_NAMES, { CTRL: '^', ALT: '!', SHIFT: '+', WIN: '#' }, '^+!#{}');
}

/** An argument that is not given is left out, or else is an empty text. */
export function call(name: string, ...args: (Code | false | undefined)[]): Code {
  const given = args.slice(0, args.findLastIndex(Boolean) + 1);
  return `${name}(${given.map((each) => each || '""').join(', ')})`;
}

/** AutoIt's own waits count whole seconds, and take none to mean for ever. */
export const wholeSeconds = (milliseconds: number): Code => `${Math.ceil(milliseconds / 1000) || 1}`;

export const mapped = (value: Value, change: (text: string) => string): Value =>
  value.map((piece) => (typeof piece === 'string' ? change(piece) : piece));

/** `Default` is the middle. */
export const offsets = ({ x, y }: Place): Code[] =>
  (x ?? y) === null ? [] : [x, y].map((n) => `${n ?? 'Default'}`);

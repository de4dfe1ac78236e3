import { NAMED_KEYS, type Modifier, type NamedKey } from '../../desktop/keys';

const F1 = 0xffbe;

// prettier-ignore
export const KEYSYMS = {
  ENTER: 0xff0d, TAB: 0xff09, ESC: 0xff1b, SPACE: 0x20, BACKSPACE: 0xff08, DELETE: 0xffff, INSERT: 0xff63,
  HOME: 0xff50, END: 0xff57, PAGEUP: 0xff55, PAGEDOWN: 0xff56, UP: 0xff52, DOWN: 0xff54, LEFT: 0xff51, RIGHT: 0xff53,
  APPS: 0xff67, PAUSE: 0xff13, PRINTSCREEN: 0xff61,
  NUMPADADD: 0xffab, NUMPADSUBTRACT: 0xffad, NUMPADMULTIPLY: 0xffaa, NUMPADDIVIDE: 0xffaf,
  ...Object.fromEntries(Array.from({ length: 24 }, (_, index) => [`F${index + 1}`, F1 + index])),
  CTRL: 0xffe3, ALT: 0xffe9, SHIFT: 0xffe1, WIN: 0xffeb,
} as Record<NamedKey | Modifier, number>;

export const ALT_GR = 0xfe03;

/** The bits of an event's state. Alt and Super are on Mod1 and Mod4 in every stock layout. */
export const MODIFIER_BITS: Record<Modifier, number> = { SHIFT: 0x1, CTRL: 0x4, ALT: 0x8, WIN: 0x40 };
export const CAPS_LOCK_BIT = 0x2;
export const NUM_LOCK_BIT = 0x10;

/** Shift+Tab, and the keypad without Num Lock. */
// prettier-ignore
const OTHER_NAMES: Record<number, NamedKey> = {
  0xfe20: 'TAB', 0xff8d: 'ENTER', 0xff95: 'HOME', 0xff96: 'LEFT', 0xff97: 'UP', 0xff98: 'RIGHT', 0xff99: 'DOWN',
  0xff9a: 'PAGEUP', 0xff9b: 'PAGEDOWN', 0xff9c: 'END', 0xff9e: 'INSERT', 0xff9f: 'DELETE',
};

export function nameOfKeysym(keysym: number): NamedKey | undefined {
  return NAMED_KEYS.find((name) => KEYSYMS[name] === keysym) ?? OTHER_NAMES[keysym];
}

/** Left and right, with Meta, which is Alt under Shift. */
// prettier-ignore
export const MODIFIER_OF_KEYSYM: Record<number, Modifier> = {
  0xffe1: 'SHIFT', 0xffe2: 'SHIFT', 0xffe3: 'CTRL', 0xffe4: 'CTRL',
  0xffe7: 'ALT', 0xffe8: 'ALT', 0xffe9: 'ALT', 0xffea: 'ALT', 0xffeb: 'WIN', 0xffec: 'WIN',
};

/** What each dead key, from `dead_grave` on, shows by itself. */
export const ACCENTS = Object.fromEntries([...'`´^~¯˘˙¨˚˝ˇ¸˛'].map((mark, index) => [0xfe50 + index, mark]));

export function keysymOfCharacter(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (character === '\n' || character === '\r') return KEYSYMS.ENTER;
  if (character === '\t') return KEYSYMS.TAB;
  return code >= 0x20 && code <= 0xff ? code : 0x100_0000 + code;
}

export function isKeypad(keysym: number): boolean {
  return keysym >= 0xff80 && keysym <= 0xffbd;
}

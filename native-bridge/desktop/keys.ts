// Key names that every platform understands. They are also the script language's spelling.

export const MODIFIERS = ['CTRL', 'ALT', 'SHIFT', 'WIN'] as const;
export type Modifier = (typeof MODIFIERS)[number];

// prettier-ignore
export const NAMED_KEYS = [
  'ENTER', 'TAB', 'ESC', 'SPACE', 'BACKSPACE', 'DELETE', 'INSERT',
  'HOME', 'END', 'PAGEUP', 'PAGEDOWN', 'UP', 'DOWN', 'LEFT', 'RIGHT',
  'APPS', 'PAUSE', 'PRINTSCREEN',
  'NUMPADADD', 'NUMPADSUBTRACT', 'NUMPADMULTIPLY', 'NUMPADDIVIDE',
  'F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9', 'F10', 'F11', 'F12',
  'F13', 'F14', 'F15', 'F16', 'F17', 'F18', 'F19', 'F20', 'F21', 'F22', 'F23', 'F24',
] as const;
export type NamedKey = (typeof NAMED_KEYS)[number];

/** One key pressed while modifiers are held. */
export interface Chord {
  /** In the order of `MODIFIERS`. */
  modifiers: Modifier[];
  /** A named key, a modifier tapped alone, or one lower-case character. */
  key: string;
}

export function isNamedKey(key: string): key is NamedKey {
  return (NAMED_KEYS as readonly string[]).includes(key);
}

export function isModifier(key: string): key is Modifier {
  return (MODIFIERS as readonly string[]).includes(key);
}

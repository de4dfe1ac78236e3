type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey'>;

const MODIFIER_KEYS = ['Control', 'Alt', 'AltGraph', 'Shift', 'Meta'];
const RENAMED: Record<string, string> = { ' ': 'Space', '+': 'Plus', Escape: 'Esc' };

/** A key press as an Electron accelerator; null for a modifier alone. */
export function shortcutOf(press: KeyPress): string | null {
  if (MODIFIER_KEYS.includes(press.key)) return null;
  const modifiers = [press.ctrlKey && 'Ctrl', press.altKey && 'Alt', press.shiftKey && 'Shift'];
  return [...modifiers, press.metaKey && 'Super', keyName(press)].filter(Boolean).join('+');
}

function keyName({ key, code }: KeyPress): string {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  // A shifted digit, and a letter of another alphabet, go by their place on the keyboard.
  const place = /^Digit(\d)$/.exec(code) ?? (/^[ -~]+$/.test(key) ? null : /^Key([A-Z])$/.exec(code));
  return place?.[1] ?? RENAMED[key] ?? key.replace(/^Arrow/, '');
}

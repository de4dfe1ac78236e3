import { isModifier, isNamedKey, MODIFIERS, type Chord } from '../../native-bridge/desktop/keys';

/** Reads a hotkey such as `Ctrl+Shift+F12`, in any case. Null when it names no chord that a desktop can watch. */
export function parseStopKey(text: string): Chord | null {
  const names = text.split('+').map((name) =>
    name
      .trim()
      .toUpperCase()
      .replace(/^SUPER$/, 'WIN'),
  );
  const key = names.pop() ?? '';
  if (!names.every(isModifier)) return null;
  const modifiers = MODIFIERS.filter((modifier) => names.includes(modifier));
  if (isNamedKey(key)) return { modifiers, key };
  return /^[A-Z0-9]$/.test(key) ? { modifiers, key: key.toLowerCase() } : null;
}

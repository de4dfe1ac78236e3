import {
  isModifier,
  isNamedKey,
  type Chord,
  type Modifier,
  type NamedKey,
} from '../../../native-bridge/desktop/keys';

/** A runner's names for keys. A function key is left out, as they all call it what we do. */
export type KeyNames = Record<Exclude<NamedKey, `F${number}`> | Modifier, string>;

/** The runner's name for the chord's key, or null for a key that is a character. */
function keyName({ key }: Chord, names: KeyNames): string | null {
  if (!isNamedKey(key) && !isModifier(key)) return key === ' ' ? names.SPACE : null;
  return key in names ? names[key as keyof KeyNames] : key;
}

/** A chord in the notation of signs and braces, such as `^+{Home}`. A character in `special` gets braces too. */
export function signedChord(
  chord: Chord,
  names: KeyNames,
  signs: Record<Modifier, string>,
  special: string,
): string {
  const name = keyName(chord, names) ?? (special.includes(chord.key) ? chord.key : null);
  return (
    chord.modifiers.map((modifier) => signs[modifier]).join('') + (name === null ? chord.key : `{${name}}`)
  );
}

/** A chord as names joined by plus signs, such as `Ctrl+Shift+Home`. */
export function namedChord(chord: Chord, names: KeyNames, character: string = chord.key): string {
  return [...chord.modifiers.map((modifier) => names[modifier]), keyName(chord, names) ?? character].join(
    '+',
  );
}

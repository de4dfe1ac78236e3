// Which real keys type a character. Some programs make nothing, or nonsense, of a Unicode key event.
import { VkKeyScanExW } from '../bindings/user32-hooks';
import { MapVirtualKeyExW } from '../bindings/user32-input';
import { foregroundLayout, MODIFIER_KEYS, textOfKey } from '../virtual-keys';

/** Chinese, Japanese and Korean, where an input method would compose real keys into other characters. */
const COMPOSING_LANGUAGES = [0x04, 0x11, 0x12];
const LANGUAGE_BITS = 0x3ffn;

/**
 * The keys to hold and the one to press, given the lock keys that are on. Null where the layout needs AltGr or a
 * dead key, which programs may take for a shortcut, or lacks the character.
 */
export function keysTyping(character: string, locks: number[]): number[] | null {
  const layout = foregroundLayout();
  if (character.length > 1 || COMPOSING_LANGUAGES.includes(Number(BigInt(layout) & LANGUAGE_BITS)))
    return null;
  const scanned = VkKeyScanExW(character.charCodeAt(0), layout);
  if (scanned === -1) return null;
  const key = scanned & 0xff;
  const scanCode = MapVirtualKeyExW(key, 0, layout);
  // Caps Lock shifts different keys on each layout, so the layout is asked what each way gives.
  const held = [[], [MODIFIER_KEYS.SHIFT]].find((modifiers) => {
    const { text, dead } = textOfKey({ vkCode: key, scanCode }, modifiers, locks, layout);
    return !dead && text === character;
  });
  return held ? [...held, key] : null;
}

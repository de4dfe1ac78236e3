import type { Disposer } from '../../interfaces/monitoring';
import type { Chord } from '../../keys';
import { isModifierDown, virtualKeyOf } from '../virtual-keys';
import { hookKeyboard } from './input-hooks';

export function watchChord(chord: Chord, report: (value: null) => void): Disposer {
  const virtualKey = virtualKeyOf(chord.key);
  if (virtualKey === null) throw new Error(`This keyboard layout has no key for "${chord.key}".`);
  let isHeld = false;
  return hookKeyboard((isDown, { vkCode }) => {
    if (vkCode !== virtualKey) return 'pass';
    // Repeats and the release belong to the press that was taken.
    if (isHeld) {
      isHeld = isDown;
      return 'take';
    }
    if (!isDown || !chord.modifiers.every(isModifierDown)) return 'pass';
    isHeld = true;
    report(null);
    return 'take';
  });
}

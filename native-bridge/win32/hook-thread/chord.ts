import type { Disposer } from '../../desktop/monitoring';
import { MODIFIERS, type Chord, type Modifier } from '../../desktop/keys';
import { isModifierDown, modifierOf, virtualKeyOf } from '../virtual-keys';
import { hookKeyboard } from './input-hooks';

export function watchChord(chord: Chord, report: (value: null) => void): Disposer {
  const virtualKey = virtualKeyOf(chord.key);
  if (virtualKey === null) throw new Error(`This keyboard layout has no key for "${chord.key}".`);
  // Playback releases the modifiers that the user holds, so the system's own state cannot be trusted.
  const down = new Set<Modifier>(MODIFIERS.filter(isModifierDown));
  let isHeld = false;
  return hookKeyboard((isDown, { vkCode }) => {
    const modifier = modifierOf(vkCode);
    if (modifier && isDown) down.add(modifier);
    else if (modifier) down.delete(modifier);
    if (vkCode !== virtualKey) return 'pass';
    // Repeats and the release belong to the press that was taken.
    if (isHeld) {
      isHeld = isDown;
      return 'take';
    }
    if (!isDown || !chord.modifiers.every((each) => down.has(each))) return 'pass';
    isHeld = true;
    report(null);
    return 'take';
  });
}

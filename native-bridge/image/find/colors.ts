import { colorDistance, type Palette } from './grey';

/** Thin strokes never reach their full colour, and less so at a small size. */
const SAME_INK = 72;
const OTHER_PAPER = 48;
const LEAST_CONTRAST = 0.4;

/**
 * How the colours of a place stand to those of a picture. Under the pointer the paper changes and the ink stays.
 * Chosen text is light on dark. Any other change of ink means something, as greyed text or a red lamp does.
 */
export function colorChange(was: Palette, now: Palette): 'paper' | 'inverted' | null {
  const ratio = now.contrast / was.contrast;
  if (Math.abs(ratio) < LEAST_CONTRAST || Math.abs(ratio) > 1 / LEAST_CONTRAST) return null;
  if (ratio < 0) return colorDistance(was.paper, now.paper) > OTHER_PAPER ? 'inverted' : null;
  return colorDistance(was.ink, now.ink) <= SAME_INK ? 'paper' : null;
}

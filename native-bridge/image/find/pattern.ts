// A picture, prepared to be looked for.
import type { Rect } from '../../geometry';
import type { Canvas } from '../draw';
import { EDGE, greyOf, paletteOf, type Grey, type Palette } from './grey';
import { marginOf, SIDES, type Side } from './margins';
import { clustersOf } from './marks';

export interface Pattern {
  grey: Grey;
  /** The box around its marks, without the borders of whatever they are on. */
  core: Rect;
  palette: Palette;
  /** How far beside the core nothing else may be written. */
  clearance: Record<Side, number>;
}

/** In heights of the text: wider than a space in any font. */
export const WORD_GAP = 1.2;
/** In heights of the text: a space is narrower, and the gap between two captions is wider. */
export const SPACE = 0.85;
const LETTER_GAP = 3;
const LINE_GAP = 2;

export function boxAround(boxes: Rect[]): Rect {
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    const [right, bottom] = [
      Math.max(a.x + a.width, b.x + b.width),
      Math.max(a.y + a.height, b.y + b.height),
    ];
    return { x, y, width: right - x, height: bottom - y };
  });
}

/** The sides of a round or square button are thin, and overhang its caption above and below. */
function withoutSides(strokes: Rect[]): Rect[] {
  const tallest = strokes.reduce((most, { height }) => Math.max(most, height), 0);
  const rest = strokes.filter(({ height }) => height < 0.8 * tallest);
  if (rest.length === 0) return strokes;
  const inner = boxAround(rest);
  const isSide = ({ x, y, width, height }: Rect): boolean =>
    width * 3 <= height &&
    y <= inner.y - 2 &&
    y + height >= inner.y + inner.height + 2 &&
    (x + width <= inner.x || x >= inner.x + inner.width);
  return strokes.every((stroke) => stroke.height < 0.8 * tallest || isSide(stroke)) ? rest : strokes;
}

/** All that shows of an underline is a lone edge at each end. */
function withoutUnderline(strokes: Rect[]): Rect[] {
  const solid = strokes.filter(({ width, height }) => width > 2 || height > 1);
  if (solid.length === 0) return strokes;
  const { y, width, height } = boxAround(solid);
  return width > 2 * height ? strokes.filter((stroke) => stroke.y <= y + height) : strokes;
}

function clearanceOf(grey: Grey, core: Rect, side: Side): number {
  const most = side === 'left' || side === 'right' ? Math.ceil(core.height * WORD_GAP) : LINE_GAP;
  const { blank, then } = marginOf(grey, core, side, most);
  // What ended at a border must still end there, however near the border was.
  return then === 'line' ? most : blank;
}

/** Null for a picture that shows nothing but background and lines. */
export function patternOf(picture: Canvas): Pattern | null {
  const grey = greyOf(picture);
  const strokes = clustersOf(grey, 0, () => true);
  if (strokes.length === 0) return null;
  const { x, y, width, height } = boxAround(withoutSides(withoutUnderline(strokes)));
  const core = { x, y, width, height };
  const palette = paletteOf(grey, core);
  if (Math.abs(palette.contrast) <= EDGE) return null;
  const clearance = Object.fromEntries(SIDES.map((side) => [side, clearanceOf(grey, core, side)]));
  return { grey, core, palette, clearance: clearance as Pattern['clearance'] };
}

/** Whether what is in the box stands as free as the pattern does. */
export function standsFree({ clearance }: Pattern, scene: Grey, box: Rect, scale: number): boolean {
  return SIDES.every(
    (side) => marginOf(scene, box, side, Math.floor(clearance[side] * scale)).then !== 'marked',
  );
}

/** A picture that was cut by hand may end within a space. It is then likelier to mean "Save" than half of "Save as". */
export function isWholePhrase({ clearance, core }: Pattern, scene: Grey, box: Rect): boolean {
  return (['left', 'right'] as const).every(
    (side) =>
      clearance[side] < LETTER_GAP ||
      clearance[side] >= core.height * SPACE ||
      marginOf(scene, box, side, Math.ceil(box.height * SPACE)).then !== 'marked',
  );
}

import type { Rect } from '../native-bridge/desktop/model';

export type Size = Pick<Rect, 'width' | 'height'>;

/** Moves and shrinks a remembered place until it lies on a screen, which may have changed since. */
export function fitInto(area: Rect, bounds: Rect): Rect {
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  return {
    x: Math.min(Math.max(bounds.x, area.x), area.x + area.width - width),
    y: Math.min(Math.max(bounds.y, area.y), area.y + area.height - height),
    width,
    height,
  };
}

export function centredIn(area: Rect, size: Size): Rect {
  const x = area.x + Math.round((area.width - size.width) / 2);
  const y = area.y + Math.round((area.height - size.height) / 2);
  return { x, y, ...size };
}

import { intersection, relativeTo } from '../../geometry';
import { framesTouch, grabWithoutFrames } from '../../desktop/frame-marks';
import type { Image } from '../../image/image';
import { AutomationError } from '../../desktop/automation';
import type { Rect } from '../../desktop/model';
import { BitBlt, CAPTUREBLT, GetDC, ReleaseDC, SRCCOPY } from '../bindings/painting';
import { IsWindowVisible } from '../bindings/user32';
import { ShowWindowAsync, SW_HIDE, SW_SHOWNA } from '../bindings/user32-input';
import { ownWindows } from '../own-windows';
import { rect, screenBounds } from '../placement';
import { paintedImage } from './canvas';

function grab(area: Rect): Image {
  const part = intersection(area, screenBounds());
  const screen = GetDC(0);
  try {
    const image = paintedImage(area, (context) => {
      if (!part) return true;
      const { x, y } = relativeTo(area, part);
      // Without CAPTUREBLT, layered windows such as menus and tool tips may be left out.
      return (
        BitBlt(context, x, y, part.width, part.height, screen, part.x, part.y, SRCCOPY | CAPTUREBLT) !== 0
      );
    });
    if (image) return image;
    throw new AutomationError('The screen cannot be read: it may be locked, or its session disconnected.');
  } finally {
    ReleaseDC(0, screen);
  }
}

/** The frames may be those of another Casement process, so they are hidden by their handles. */
export function ofScreen(area: Rect): Image {
  const inTheWay = [...ownWindows()].flatMap((handle) => {
    const edge = IsWindowVisible(handle) ? rect(handle) : null;
    return edge && framesTouch(area, [edge]) ? { handle, edge } : [];
  });
  if (inTheWay.length === 0) return grab(area);
  for (const { handle } of inTheWay) ShowWindowAsync(handle, SW_HIDE);
  try {
    const edges = inTheWay.map(({ edge }) => edge);
    return grabWithoutFrames(area, edges, () => grab(area));
  } finally {
    for (const { handle } of inTheWay) ShowWindowAsync(handle, SW_SHOWNA);
  }
}

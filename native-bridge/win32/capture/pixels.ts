import type { Image } from '../../image/image';
import type { Pixels } from '../../desktop/pixels';
import type { Handle, Point } from '../../desktop/model';
import { DIB_RGB_COLORS, GetDC, GetPixel, ReleaseDC, SRCCOPY, StretchDIBits } from '../bindings/painting';
import { IsWindow } from '../bindings/user32';
import { headerFor } from './canvas';
import { ofWindow } from './printing';
import { ofScreen } from './screen';

function draw(handle: Handle, image: Image, { x, y }: Point): boolean {
  // The device context of window 0 is the whole screen.
  const context = IsWindow(handle) ? GetDC(handle) : 0;
  if (!context) return false;
  const { width, height, bytes } = image;
  StretchDIBits(
    context,
    x,
    y,
    width,
    height,
    0,
    0,
    width,
    height,
    bytes,
    headerFor(image),
    DIB_RGB_COLORS,
    SRCCOPY,
  );
  // Reading makes Wine send what it has drawn, which it otherwise does only from a message loop.
  GetPixel(context, Math.max(0, x), Math.max(0, y));
  ReleaseDC(handle, context);
  return true;
}

export const pixels: Pixels = { ofScreen, ofWindow, draw };

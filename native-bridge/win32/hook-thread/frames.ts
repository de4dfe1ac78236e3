// A frame is a window of our own with its middle cut out. Nothing is drawn on another program's window,
// so nothing can be left behind: when this thread ends, its frames go with it.
import koffi from 'koffi';
import { FRAME_COLOURS, FRAME_THICKNESS, frameAround } from '../../desktop/frame-look';
import type { FrameLayer } from '../../desktop/monitoring';
import type { Handle, Rect } from '../../desktop/model';
import { wideString } from '../bindings/buffers';
import { CombineRgn, CreateRectRgn, CreateSolidBrush, DeleteObject, RGN_DIFF } from '../bindings/gdi32';
import { GetModuleHandleW } from '../bindings/kernel32';
import {
  user32,
  WS_EX_LAYERED,
  WS_EX_NOACTIVATE,
  WS_EX_TOOLWINDOW,
  WS_EX_TOPMOST,
  WS_EX_TRANSPARENT,
  WS_POPUP,
} from '../bindings/user32';
import {
  CreateWindowExW,
  DestroyWindow,
  HWND_TOPMOST,
  LWA_ALPHA,
  RegisterClassW,
  SetLayeredWindowAttributes,
  SetWindowPos,
  SetWindowRgn,
  SWP_NOACTIVATE,
  SWP_SHOWWINDOW,
  WNDCLASSW,
} from '../bindings/user32-hooks';
import { FRAME_CLASSES } from '../own-windows';
import { screenBounds } from '../placement';

const TAKES_NO_INPUT =
  WS_EX_LAYERED | WS_EX_TRANSPARENT | WS_EX_NOACTIVATE | WS_EX_TOOLWINDOW | WS_EX_TOPMOST;
const CS_VREDRAW = 0x1;
const CS_HREDRAW = 0x2;

const framesByLayer = new Map<FrameLayer, Handle[]>();

export function showFrames(layer: FrameLayer, rects: Rect[]): void {
  const frames = framesByLayer.get(layer) ?? startLayer(layer);
  const screen = screenBounds();
  const places = rects.flatMap((rect) => frameAround(rect, screen) ?? []);
  frames.splice(places.length).forEach((frame) => DestroyWindow(frame));
  places.forEach((place, index) => moveFrame((frames[index] ??= createFrame(layer)), place));
}

export function removeAllFrames(): void {
  for (const layer of framesByLayer.keys()) showFrames(layer, []);
}

/** The class's brush does the painting, so a frame needs no window procedure of ours. */
function startLayer(layer: FrameLayer): Handle[] {
  const { red, green, blue } = FRAME_COLOURS[layer];
  const brush = CreateSolidBrush(red | (green << 8) | (blue << 16));
  const name = wideString(FRAME_CLASSES[layer]);
  const windowClass = WNDCLASSW.encode({
    style: CS_VREDRAW | CS_HREDRAW,
    lpfnWndProc: user32.address('DefWindowProcW'),
    hInstance: GetModuleHandleW(null),
    hbrBackground: brush,
    lpszClassName: koffi.address(name),
  });
  // An earlier engine in this process has left the class behind.
  if (!RegisterClassW(windowClass)) DeleteObject(brush);
  const frames: Handle[] = [];
  framesByLayer.set(layer, frames);
  return frames;
}

function createFrame(layer: FrameLayer): Handle {
  const instance = GetModuleHandleW(null);
  const frame = CreateWindowExW(
    TAKES_NO_INPUT,
    FRAME_CLASSES[layer],
    null,
    WS_POPUP,
    0,
    0,
    1,
    1,
    0,
    0,
    instance,
    null,
  );
  SetLayeredWindowAttributes(frame, 0, 255, LWA_ALPHA);
  return frame;
}

function moveFrame(frame: Handle, { x, y, width, height }: Rect): void {
  const border = CreateRectRgn(0, 0, width, height);
  const middle = CreateRectRgn(
    FRAME_THICKNESS,
    FRAME_THICKNESS,
    width - FRAME_THICKNESS,
    height - FRAME_THICKNESS,
  );
  CombineRgn(border, border, middle, RGN_DIFF);
  DeleteObject(middle);
  // The window owns the region from here on.
  if (!SetWindowRgn(frame, border, 1)) DeleteObject(border);
  SetWindowPos(frame, HWND_TOPMOST, x, y, width, height, SWP_NOACTIVATE | SWP_SHOWWINDOW);
}

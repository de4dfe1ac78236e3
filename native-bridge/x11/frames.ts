import { FRAME_COLOURS, FRAME_THICKNESS, frameAround } from '../desktop/frame-look';
import type { FrameLayer } from '../desktop/monitoring';
import type { Handle, Rect } from '../desktop/model';
import { FRAME_CLASS } from './facts';
import { pair, quad, type Connection } from './protocol/connection';
import { CREATE_WINDOW, DESTROY_WINDOW, MAP_WINDOW } from './protocol/opcodes';
import { configure, setProperty, STACK } from './protocol/requests';
import { screenBounds } from './windows';

const INPUT_OUTPUT = 1;
/** The background's colour, and that the window manager is to leave it alone. */
const BACKGROUND_AND_OVERRIDE = 0x202;
const SHAPE_RECTANGLES = 1;
const SHAPE_KIND = { bounding: 0, input: 2 };

function edgesOf({ width, height }: Rect): number[] {
  return [
    ...[pair(0, 0), pair(width, FRAME_THICKNESS)],
    ...[pair(0, height - FRAME_THICKNESS), pair(width, FRAME_THICKNESS)],
    ...[pair(0, 0), pair(FRAME_THICKNESS, height)],
    ...[pair(width - FRAME_THICKNESS, 0), pair(FRAME_THICKNESS, height)],
  ];
}

/** Hollow windows that the server paints, so they need no thread, and go when the connection does. */
export function createFrames(x: Connection): (layer: FrameLayer, rects: Rect[]) => void {
  const layers: Record<FrameLayer, Handle[]> = { selection: [], pick: [], matches: [] };

  function create(layer: FrameLayer, shape: number): Handle {
    const { red, green, blue } = FRAME_COLOURS[layer];
    const frame = x.newId();
    const attributes = [BACKGROUND_AND_OVERRIDE, quad(blue, green, red), 1];
    x.send(CREATE_WINDOW, 0, [frame, x.root, 0, pair(1, 1), pair(0, INPUT_OUTPUT), 0, ...attributes]);
    setProperty(x, frame, 'WM_CLASS', 'STRING', Buffer.from(`${layer}\0${FRAME_CLASS}\0`));
    x.send(shape, SHAPE_RECTANGLES, [quad(0, SHAPE_KIND.input), frame, 0]);
    return frame;
  }

  return (layer, rects) => {
    const shape = x.extension('SHAPE');
    if (shape === null) return;
    const screen = screenBounds(x);
    const outlines = rects.flatMap((rect) => frameAround(rect, screen) ?? []);
    const frames = layers[layer];
    for (const frame of frames.splice(outlines.length)) x.send(DESTROY_WINDOW, 0, [frame]);
    outlines.forEach((outline, index) => {
      const frame = (frames[index] ??= create(layer, shape));
      x.send(shape, SHAPE_RECTANGLES, [quad(0, SHAPE_KIND.bounding), frame, 0, ...edgesOf(outline)]);
      configure(x, frame, { ...outline, stackMode: STACK.above });
      x.send(MAP_WINDOW, 0, [frame]);
    });
    x.sync();
  };
}

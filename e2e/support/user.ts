import { middleOf } from '../../native-bridge/geometry';
import type { Point, Rect } from '../../native-bridge/desktop/model';
import { tool } from './tools';

/** A screen point, or the middle of a rectangle, window or control. */
export type Place = Point | Rect | { rect: Rect };
export type Button = 'left' | 'middle' | 'right';

/** The person at the keyboard and mouse. Keys have X11's names, joined by `+`: `ctrl+shift+F9`, `Return`. */
export interface User {
  move(to: Place): Promise<void>;
  click(on: Place, options?: { button?: Button; count?: number }): Promise<void>;
  mouseDown(button?: Button): Promise<void>;
  mouseUp(button?: Button): Promise<void>;
  drag(from: Place, to: Place): Promise<void>;
  /** Positive notches scroll down. */
  scroll(notches: number): Promise<void>;
  type(text: string): Promise<void>;
  press(...chords: string[]): Promise<void>;
  keyDown(key: string): Promise<void>;
  keyUp(key: string): Promise<void>;
  pointer(): Promise<Point>;
  /** Lets go of every button and modifier. */
  releaseAll(): Promise<void>;
}

export const BUTTONS = { left: 1, middle: 2, right: 3 };
const DRAG_STEPS = 8;

export function pointOf(place: Place): Point {
  if ('rect' in place) return middleOf(place.rect);
  return 'width' in place ? middleOf(place) : place;
}

/** The points that a drag passes after its start. */
export function dragPath(from: Place, to: Place): Point[] {
  const [start, end] = [pointOf(from), pointOf(to)];
  return Array.from({ length: DRAG_STEPS }, (_, step) => (step + 1) / DRAG_STEPS).map((part) => ({
    x: start.x + (end.x - start.x) * part,
    y: start.y + (end.y - start.y) * part,
  }));
}

/** Input through XTEST, which Wine's hooks see as coming from real devices. */
export function xdotoolUser(env: NodeJS.ProcessEnv): User {
  const run = (...args: (string | number)[]) => tool({ env }, 'xdotool', ...args);
  const act = async (...args: (string | number)[]) => void (await run(...args));
  const moveTo = ({ x, y }: Point) => ['mousemove', Math.round(x), Math.round(y)];

  return {
    move: (to) => act(...moveTo(pointOf(to))),
    click: (on, { button = 'left', count = 1 } = {}) =>
      act(...moveTo(pointOf(on)), 'click', '--repeat', count, '--delay', 40, BUTTONS[button]),
    mouseDown: (button = 'left') => act('mousedown', BUTTONS[button]),
    mouseUp: (button = 'left') => act('mouseup', BUTTONS[button]),
    drag(from, to) {
      const steps = dragPath(from, to).flatMap((point) => [...moveTo(point), 'sleep', 0.03]);
      return act(...moveTo(pointOf(from)), 'mousedown', 1, 'sleep', 0.1, ...steps, 'mouseup', 1);
    },
    scroll: (notches) => act('click', '--repeat', Math.abs(notches), '--delay', 20, notches > 0 ? 5 : 4),
    type: (text) => act('type', '--', text),
    press: (...chords) => act('key', ...chords),
    keyDown: (key) => act('keydown', key),
    keyUp: (key) => act('keyup', key),
    async pointer() {
      const [, x, y] = /x:(\d+) y:(\d+)/.exec(await run('getmouselocation')) ?? [];
      return { x: Number(x), y: Number(y) };
    },
    releaseAll: () => act('mouseup', 1, 'mouseup', 2, 'mouseup', 3, 'keyup', 'shift', 'ctrl', 'alt', 'super'),
  };
}

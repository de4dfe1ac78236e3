// Keeps looking at the window in front, since a click may change or close what it was aimed at. What it sees
// stays in memory, and only for a moment.
import { AutomationError } from '../../../native-bridge/desktop/automation';
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import type {
  ButtonInput,
  InputWatch,
  KeyInput,
  RawInput,
} from '../../../native-bridge/desktop/input-watching';
import type { Handle, Rect } from '../../../native-bridge/desktop/model';
import { containsPoint, relativeTo, sameRect } from '../../../native-bridge/geometry';
import { Image } from '../../../native-bridge/image/image';
import { isPopupOf, sceneOf, type Scene } from '../../pictures/scene';
import { writtenBetween, type Written } from '../../pictures/typed';

/** Milliseconds between frames while the user is at work, and once they have been still for `RESTING`. */
const INTERVAL = { working: 60, resting: 250 };
const RESTING = 1500;
/** Looking takes no more than one part in this many of the time. */
const SHARE = 8;
/** Nobody sees a change and clicks on it as fast as this. */
const REACTION = 200;
/** How long a window that has had time to answer is trusted to stay as it is. */
const SETTLED_FOR = 5000;
/** A slow program, or a remote one, shows a key this much later. */
const ECHO = 500;
/** More new things than this after Enter are another page, and not what was typed. */
const MOST_ECHOES = 4;
const MOST_PRESSES = 12;
const MOST_WINDOWS = 6;

export interface Frame extends Scene {
  window: Handle;
  time: number;
}

/** What was seen around a press of a button. */
export interface Exposure {
  before: Frame;
  /** A later look, when `before` may be out of date and the window is still there. It must agree. */
  witness: Frame | null;
  /** The first sight of the window at this size. */
  first: Frame;
  /** What had been typed by then. A `place` counts from the corner of its window's client area. */
  written: (Written & { window: Handle; time: number })[];
}

interface Typing {
  before: Frame;
  /** The last frame before any input that was no typing. */
  during?: Frame;
  lastKey: number;
  isOver: boolean;
}

function writes({ text, chord: { key, modifiers } }: KeyInput): boolean {
  const pastes = key === 'V' ? modifiers.includes('CTRL') : key === 'INSERT' && modifiers.includes('SHIFT');
  return text !== '' || pastes;
}

function isAlike(a: Frame, b: Frame): boolean {
  return a.window === b.window && a.client.width === b.client.width && a.client.height === b.client.height;
}

/** A list of suggestions may have made the frame larger, and the screen's edge smaller. */
function clientOf({ image, rect, client }: Frame, { width, height }: Rect): Image {
  return new Image(width, height).drawImage(image, relativeTo(client, rect));
}

function writtenBy({ before, during }: Typing, now: Frame): Exposure['written'] {
  const since = (later: Frame): Written[] =>
    writtenBetween(clientOf(before, later.client), clientOf(later, later.client));
  const late = now !== during && now.window === before.window ? since(now) : [];
  const meanwhile = during ? since(during) : [];
  const all = [...meanwhile, ...(late.length <= meanwhile.length + MOST_ECHOES ? late : [])];
  return all.map((one) => ({ ...one, window: before.window, time: before.time }));
}

export class Camera {
  private latest: Frame | null = null;
  private readonly firsts = new Map<Handle, Frame>();
  private readonly exposures = new Map<number, Exposure | null>();
  private written: Exposure['written'] = [];
  private typings: Typing[] = [];
  /** What to add to an input's time to get ours. */
  private clockShift = Infinity;
  private lastInput = 0;
  private pointer = { place: '', since: 0 };
  private nextFrame = 0;
  private cost = 0;
  private wasPaused = false;

  constructor(
    private readonly desktop: Desktop,
    private readonly watch: InputWatch,
    private readonly isWatched: (window: Handle) => boolean,
  ) {}

  /** A press on a value needs no picture, and taking one would keep the value from being read in time. */
  take(input: RawInput, isOnValue: boolean = false): void {
    if (!('time' in input)) return;
    this.clockShift = Math.min(this.clockShift, performance.now() - input.time);
    const [time, typing] = [input.time + this.clockShift, this.typings.at(-1)];
    const isTyping = input.type === 'key' && writes(input);
    if (typing && !(isTyping && typing.before.window === input.window.handle)) typing.isOver = true;
    if (typing && !typing.isOver) typing.lastKey = time;
    else if (isTyping) this.beginTyping(input.window.handle, time);
    if (input.type === 'button' && input.down) {
      this.exposures.set(input.time, isOnValue ? null : this.expose(input, time));
      for (const old of [...this.exposures.keys()].slice(0, -MOST_PRESSES)) this.exposures.delete(old);
    }
    this.lastInput = time;
    this.nextFrame = Math.min(this.nextFrame, performance.now() + INTERVAL.working);
  }

  /** Called at short intervals. */
  look(isPaused: boolean): void {
    const began = performance.now();
    const { windows } = this.desktop;
    // A pause is when a careful user types a password.
    if (this.wasPaused && !isPaused && this.latest) this.beginTyping(this.latest.window, began);
    this.wasPaused = isPaused;
    if (isPaused || began < this.nextFrame) return;
    const front = windows.foreground();
    const frame = this.isWatched(front) ? this.frameOf(front) : null;
    // Input that is still on its way here may show in it already.
    if (frame && this.watch.isAtRest(0)) this.keep(frame);
    const place = JSON.stringify(windows.pointer());
    if (place !== this.pointer.place) this.pointer = { place, since: began };
    const isResting = began - Math.max(this.pointer.since, this.lastInput) > RESTING;
    // One slow look is the doing of a busy machine, and no reason to look away for long.
    this.cost = Math.min(performance.now() - began, 1.5 * this.cost + 1);
    this.nextFrame = began + Math.max(INTERVAL[isResting ? 'resting' : 'working'], this.cost * SHARE);
  }

  /** By the time that the input gave for the press. A double click was aimed before its first. */
  exposureOf(time: number, isDouble: boolean): Exposure | null {
    const times = [...this.exposures.keys()];
    return this.exposures.get(times[times.indexOf(time) - (isDouble ? 1 : 0)] ?? NaN) ?? null;
  }

  private beginTyping(window: Handle, time: number): void {
    const before = this.latest?.window === window ? this.latest : this.frameOf(window);
    if (before) this.typings.push({ before, lastKey: time, isOver: false });
  }

  private frameOf(handle: Handle): Frame | null {
    const time = performance.now();
    const window = this.desktop.windows.topLevel(handle);
    try {
      const scene = window && sceneOf(this.desktop, window, { asSeen: true });
      return scene && { ...scene, window: handle, time };
    } catch (error) {
      // A recording goes on without pictures where the screen cannot be read.
      if (error instanceof AutomationError) return null;
      throw error;
    }
  }

  private keep(frame: Frame): void {
    this.latest = frame;
    const first = this.firsts.get(frame.window);
    // A window that has just opened has yet to be painted.
    if (!first || !isAlike(first, frame) || this.lastInput < first.time) this.firsts.set(frame.window, frame);
    for (const handle of [...this.firsts.keys()].slice(0, -MOST_WINDOWS)) this.firsts.delete(handle);
    for (const typing of this.typings)
      if (!typing.isOver && typing.before.window === frame.window) typing.during = frame;
    const ended = this.typings.filter(({ lastKey }) => frame.time > lastKey + ECHO);
    this.typings = this.typings.filter((typing) => !ended.includes(typing));
    this.written = [...this.written, ...ended.flatMap((typing) => writtenBy(typing, frame))];
  }

  private isOnUnseenPopup({ button, point, window }: ButtonInput, { popups }: Frame): boolean {
    // The right button may have opened one by now.
    if (button !== 'left' || popups.some((popup) => containsPoint(popup, point))) return false;
    const { windows } = this.desktop;
    const seen = windows.topLevel(windows.topLevelAt(point));
    return !!seen && seen.handle !== window.handle && isPopupOf(window, seen);
  }

  private expose(press: ButtonInput, time: number): Exposure | null {
    const window = press.window.handle;
    const before = this.latest;
    const first = this.firsts.get(window);
    const now = this.desktop.windows.clientRect(window);
    if (before?.window !== window || !first || (now && !sameRect(now, before.client))) return null;
    if (this.isOnUnseenPopup(press, before)) return null;
    const hasSettled = before.time > this.lastInput + ECHO && time - before.time < SETTLED_FOR;
    const witness = time - before.time <= REACTION || hasSettled ? null : this.frameOf(window);
    const written = [...this.written, ...this.typings.flatMap((typing) => writtenBy(typing, before))];
    return { before, witness, first, written };
  }
}

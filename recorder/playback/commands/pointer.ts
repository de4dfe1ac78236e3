import { containsPoint, middleOf } from '../../../native-bridge/geometry';
import type { MouseButton } from '../../../native-bridge/desktop/automation';
import {
  BUTTON_KINDS,
  type Handle,
  type Point,
  type TopLevelInfo,
  type WindowInfo,
} from '../../../native-bridge/desktop/model';
import type { ClickWord, Position, StatementOf } from '../../language/syntax';
import { quoteShown } from '../box-report';
import type { RunContext } from '../context';
import { deliver, readyWindow, settle, usableControl } from '../delivery';
import { StepError } from '../errors';
import { describeWindow } from '../target';
import { TIMINGS } from '../timings';

export const MIDDLE: Position = { x: 'HorizontalMiddle', y: 'VerticalMiddle' };

const CLICKS: Record<ClickWord, [button: MouseButton, count: number]> = {
  LeftClick: ['left', 1],
  DoubleClick: ['left', 2],
  RightClick: ['right', 1],
  MiddleClick: ['middle', 1],
};

const DRAG_STEPS = 8;
/** Ends the scrolling of a view that moves without ever showing the control. */
const MOST_SCROLLS = 500;
/** How far apart two clicks may be and still make a double click. */
const DOUBLE_CLICK_REACH = 4;

interface Aim {
  point: Point;
  window: Handle;
  control: WindowInfo | null;
  /** Another window of the target will do, as a menu does. Never so for what was aimed at a control. */
  mayBePopup: boolean;
}

type Sighting = Aim & { isClear: boolean };

async function locate(run: RunContext, { x, y }: Position, inControl: boolean): Promise<Aim> {
  const { windows } = run.desktop;
  const centred = typeof x !== 'number' || typeof y !== 'number';
  const control =
    inControl || (centred && run.selection.state === 'selected') ? await usableControl(run) : null;
  const window = control ? windows.rootOf(control.handle) : (await readyWindow(run)).handle;
  const frame = windows.rect(window);
  if (!frame) throw new StepError('The window closed before it could be clicked.');
  const middle = middleOf(control?.rect ?? frame);
  const origin = inControl && control ? control.rect : frame;
  const point = {
    x: typeof x === 'number' ? origin.x + x : middle.x,
    y: typeof y === 'number' ? origin.y + y : middle.y,
  };
  return { point, window, control, mayBePopup: !control };
}

/** Why the point shows another part of the window than the control, or null when it does not. */
function hindranceInWindow(run: RunContext, control: WindowInfo, point: Point): string | null {
  const { feedback, windows } = run.desktop;
  // A script may aim beside a control on purpose.
  if (!feedback || !containsPoint(control.rect, point)) return null;
  const hindrance = feedback.hindranceAt(control.handle, point);
  if (hindrance === 'clipped')
    return 'is in a part of the selected control that could not be scrolled into view';
  if (hindrance === 'unanswered') return 'could not be checked, as the program does not answer';
  if (hindrance) {
    const { className, kind, text } = hindrance;
    const name = text === '' || kind === 'password' ? className : quoteShown(run, text);
    return `is covered by another control${name && `, ${name}`}`;
  }
  const now = windows.rect(control.handle);
  return now && containsPoint(now, point) ? null : 'is no longer on the selected control, which has moved';
}

/** Scrolls until the point of a control shows, or no move is left. Each move may shift the control. */
async function locateInView(run: RunContext, at: Position, inControl: boolean): Promise<Sighting> {
  const { feedback } = run.desktop;
  for (let moves = 0; ; moves++) {
    let aim = await locate(run, at, inControl);
    if (run.target.letComeToRest()) aim = await locate(run, at, inControl);
    const { control, point } = aim;
    const isClear = obstruction(run, aim) === null;
    const mayScroll = !isClear && control && containsPoint(control.rect, point) && moves < MOST_SCROLLS;
    if (!mayScroll || !feedback?.reveal(control.handle, point)) return { ...aim, isClear };
    await run.pace.breathe();
  }
}

/** Why input at the point would miss the target, or null when it would not. */
function obstruction(run: RunContext, { point, window, control, mayBePopup }: Aim): string | null {
  const { desktop, target } = run;
  const hidden = control && hindranceInWindow(run, control, point);
  if (hidden) return hidden;
  const { windows } = desktop;
  if (!containsPoint(windows.screenBounds(), point)) return 'is off the screen';
  const frame = windows.rect(window);
  const seen = windows.topLevel(windows.topLevelAt(point));
  if (seen && (seen.handle === window || (mayBePopup && seen.pid === target.pid))) return null;
  if (!frame || !containsPoint(frame, point)) return 'is outside the window';
  return seen ? `is covered by ${describeWindow(seen)}` : 'is on no window';
}

/** Puts the pointer on a point of the target that nothing covers, and calls `act` without a pause. */
function aimAt(
  run: RunContext,
  find: () => Sighting | Promise<Sighting>,
  act: (point: Point) => void,
): Promise<Aim> {
  const { desktop, pace } = run;
  return pace.insist(TIMINGS.control, async () => {
    const aim = await find();
    if (aim.isClear) run.pointer.moveTo(aim.point);
    else desktop.activation.raise(aim.window, 'threadLink');
    // Looked at again, as the move itself may bring up a window.
    const cause = obstruction(run, aim);
    if (cause !== null)
      return new StepError(`Nothing was clicked: the screen point ${aim.point.x},${aim.point.y} ${cause}.`);
    act(aim.point);
    return aim;
  });
}

async function withPointer(run: RunContext, use: () => Promise<unknown>): Promise<void> {
  run.target.require();
  run.pointer.borrow();
  try {
    await deliver(run, async () => void (await use()));
  } finally {
    run.pointer.giveBack();
  }
}

/** In a recording, two clicks at one place were two: a double click has a word of its own. */
async function keepApartFromLastClick(run: RunContext, at: Position, inControl: boolean): Promise<void> {
  const { lastClick, selection, desktop, pace } = run;
  // To a button, a double click is two presses anyway.
  const onButton = selection.state === 'selected' && BUTTON_KINDS.includes(selection.control.kind);
  if (!run.inOrder || !lastClick || onButton) return;
  const { point } = await locate(run, at, inControl);
  const distance = Math.max(Math.abs(point.x - lastClick.point.x), Math.abs(point.y - lastClick.point.y));
  const left = lastClick.time + desktop.input.doubleClickTime() - pace.now();
  if (distance <= DOUBLE_CLICK_REACH && left > 0) await pace.sleep(left + TIMINGS.slowestPoll);
}

export function click(
  run: RunContext,
  { kind, at, inControl }: Pick<StatementOf<ClickWord>, 'kind' | 'at' | 'inControl'>,
): Promise<void> {
  return withPointer(run, async () => {
    const [button, count] = CLICKS[kind];
    if (button === run.lastClick?.button) await keepApartFromLastClick(run, at, inControl);
    const find = (): Promise<Sighting> => locateInView(run, at, inControl);
    const { point } = await aimAt(run, find, (aimed) => run.desktop.input.click(aimed, button, count));
    run.lastClick = { point, button, time: run.pace.now() };
    run.lastInput = { kind: 'click', point };
  });
}

export function scroll(run: RunContext, { notches }: StatementOf<'Scroll'>): Promise<void> {
  return withPointer(run, async () => {
    let find = (): Sighting | Promise<Sighting> => locateInView(run, MIDDLE, false);
    // One notch at a time, as many programs take any message for one notch.
    for (let done = 0; done < Math.abs(notches); done++) {
      const aim = await aimAt(run, find, (point) => run.desktop.input.scroll(point, Math.sign(notches)));
      // The pointer stays, as a person's does. Following a control that scrolls away would scroll it back.
      const stayed = { ...aim, control: null };
      find = (): Sighting => ({ ...stayed, isClear: obstruction(run, stayed) === null });
      await run.pace.breathe();
    }
  });
}

export function drag(run: RunContext, { from, to, inControl }: StatementOf<'Drag'>): Promise<void> {
  const { input } = run.desktop;
  return withPointer(run, async () => {
    let end = await locate(run, to, inControl);
    // A drop may land in any window of the target, or beyond its edge where there is nothing to drop on.
    const foreignWindow = (): TopLevelInfo | null => {
      const seen = run.desktop.windows.topLevel(run.desktop.windows.topLevelAt(end.point));
      return seen && seen.pid !== run.target.pid && seen.text !== '' ? seen : null;
    };
    const refuseForeignDrop = (): void => {
      const seen = foreignWindow();
      if (seen) throw new StepError(`The drag would end on ${describeWindow(seen)}, so nothing was dropped.`);
    };
    // A window comes to the top some time after it was asked to.
    await run.pace.retry(TIMINGS.control, () => {
      const frame = run.desktop.windows.rect(end.window);
      if (!frame || !containsPoint(frame, end.point) || !foreignWindow()) return true;
      run.desktop.activation.raise(end.window, 'threadLink');
      input.awaitRest?.(end.window);
      return !foreignWindow();
    });
    const find = async (): Promise<Sighting> => {
      const sighting = await locateInView(run, from, inControl);
      // Scrolling the start into view moves the end too.
      end = await locate(run, to, inControl);
      return sighting;
    };
    const { point: start } = await aimAt(run, find, (point) => {
      refuseForeignDrop();
      input.setButton(point, true);
    });
    for (let step = 1; step <= DRAG_STEPS; step++) {
      await settle(run, TIMINGS.settleSlice);
      await run.pace.sleep(TIMINGS.dragStep);
      const along = (a: number, b: number): number => Math.round(a + ((b - a) * step) / DRAG_STEPS);
      run.pointer.moveTo({ x: along(start.x, end.point.x), y: along(start.y, end.point.y) });
    }
    await run.pace.sleep(TIMINGS.dragStep);
    refuseForeignDrop();
    input.setButton(end.point, false);
  });
}

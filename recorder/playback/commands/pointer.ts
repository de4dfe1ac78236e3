import { containsPoint, middleOf } from '../../../native-bridge/geometry';
import type { MouseButton } from '../../../native-bridge/interfaces/automation';
import type { Handle, Point, TopLevelInfo } from '../../../native-bridge/model';
import type { ClickWord, Position, StatementOf } from '../../language/syntax';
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
/** How far apart two clicks may be and still make a double click. */
const DOUBLE_CLICK_REACH = 4;

interface Aim {
  point: Point;
  window: Handle;
  /** Aimed at a control, so not even another window of the target will do, as a menu does otherwise. */
  exact: boolean;
}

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
  return { point, window, exact: control !== null };
}

/** Why input at the point would miss the target, or null when it would not. */
function obstruction({ desktop, target }: RunContext, { point, window, exact }: Aim): string | null {
  const { windows } = desktop;
  if (!containsPoint(windows.screenBounds(), point)) return 'is off the screen';
  const frame = windows.rect(window);
  const seen = windows.topLevel(windows.topLevelAt(point));
  if (seen && (seen.handle === window || (!exact && seen.pid === target.pid))) return null;
  if (!frame || !containsPoint(frame, point)) return 'is outside the window';
  return seen ? `is covered by ${describeWindow(seen)}` : 'is on no window';
}

/** Puts the pointer on a point of the target that nothing covers, and calls `act` without a pause. */
async function aimAt(
  run: RunContext,
  at: Position,
  inControl: boolean,
  act: (point: Point) => void,
): Promise<Point> {
  const { desktop, pace } = run;
  let problem = '';
  const reached = await pace.retry(TIMINGS.control, async () => {
    const aim = await locate(run, at, inControl);
    if (obstruction(run, aim) !== null) desktop.activation.raise(aim.window, 'threadLink');
    else desktop.input.movePointer(aim.point);
    // Looked at again, as the move itself may bring up a window.
    const cause = obstruction(run, aim);
    problem = `Nothing was clicked: the screen point ${aim.point.x},${aim.point.y} ${cause}.`;
    if (cause === null) act(aim.point);
    return cause === null && aim.point;
  });
  if (!reached) throw new StepError(problem);
  return reached;
}

async function withPointer(run: RunContext, use: () => Promise<unknown>): Promise<void> {
  run.target.require();
  const home = run.desktop.windows.pointer();
  try {
    await deliver(run, async () => void (await use()));
  } finally {
    run.desktop.input.movePointer(home);
  }
}

/** In a recording, two clicks at one place were two: a double click has a word of its own. */
async function keepApartFromLastClick(run: RunContext, at: Position, inControl: boolean): Promise<void> {
  const { lastClick, selection, desktop, pace } = run;
  // To a button, a double click is two presses anyway.
  const onButton =
    selection.state === 'selected' && ['button', 'checkbox', 'radio'].includes(selection.control.kind);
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
    const point = await aimAt(run, at, inControl, (aimed) => run.desktop.input.click(aimed, button, count));
    run.lastClick = { point, button, time: run.pace.now() };
  });
}

export function scroll(run: RunContext, { notches }: StatementOf<'Scroll'>): Promise<void> {
  return withPointer(run, async () => {
    // One notch at a time, as many programs take any message for one notch.
    for (let done = 0; done < Math.abs(notches); done++) {
      await aimAt(run, MIDDLE, false, (point) => run.desktop.input.scroll(point, Math.sign(notches)));
      await run.pace.breathe();
    }
  });
}

export function drag(run: RunContext, { from, to, inControl }: StatementOf<'Drag'>): Promise<void> {
  const { input } = run.desktop;
  return withPointer(run, async () => {
    const end = await locate(run, to, inControl);
    // A drop may land in any window of the target, or beyond its edge where there is nothing to drop on.
    const foreignWindow = (): TopLevelInfo | null => {
      const seen = run.desktop.windows.topLevel(run.desktop.windows.topLevelAt(end.point));
      return seen && seen.pid !== run.target.pid && seen.text !== '' ? seen : null;
    };
    const refuseForeignDrop = (): void => {
      const seen = foreignWindow();
      if (seen) throw new StepError(`The drag would end on ${describeWindow(seen)}, so nothing was dropped.`);
    };
    if (foreignWindow()) run.desktop.activation.raise(end.window, 'threadLink');
    const start = await aimAt(run, from, inControl, (point) => {
      refuseForeignDrop();
      input.setButton(point, true);
    });
    for (let step = 1; step <= DRAG_STEPS; step++) {
      await settle(run, TIMINGS.settleSlice);
      await run.pace.sleep(TIMINGS.dragStep);
      const along = (a: number, b: number): number => Math.round(a + ((b - a) * step) / DRAG_STEPS);
      input.movePointer({ x: along(start.x, end.point.x), y: along(start.y, end.point.y) });
    }
    await run.pace.sleep(TIMINGS.dragStep);
    refuseForeignDrop();
    input.setButton(end.point, false);
  });
}

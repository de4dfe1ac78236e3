// A picture as the selected control. It has no handle to follow, so it is looked for again for each use.
import type { Point, TopLevelInfo } from '../../native-bridge/desktop/model';
import { containsPoint, middleOf, sameRect } from '../../native-bridge/geometry';
import type { Match } from '../../native-bridge/image/find/find';
import { describePicture } from '../language/pictures';
import type { Position } from '../language/syntax';
import { isPopupOf } from '../pictures/scene';
import type { Aim } from './aiming';
import type { RunContext } from './context';
import { awaitAnswer, readyWindow } from './delivery';
import { StepError } from './errors';
import { lookForPicture, type PictureSelector } from './pictures';
import { describeWindow } from './target';
import { TIMINGS } from './timings';

export interface PlacedPicture extends Match {
  selector: PictureSelector;
  window: TopLevelInfo;
}

/** Waits until the window in front shows the picture exactly once, and where the look before saw it. */
async function awaitPicture(
  run: RunContext,
  selector: PictureSelector,
  timeout: number,
  before?: PlacedPicture,
): Promise<PlacedPicture> {
  let last: Match | undefined = before;
  return run.pace.insist(timeout, async () => {
    const window = await readyWindow(run);
    await awaitAnswer(run, window.handle);
    const subject = `${describePicture(selector.picture)} has no single place in ${describeWindow(window)}.`;
    if (before && before.window.handle !== window.handle)
      return new StepError(`${subject} It was selected in ${describeWindow(before.window)}.`);
    const look = lookForPicture(run, window, selector);
    const [previous, now] = [last, 'match' in look ? look.match : undefined];
    last = now;
    if (now && previous && sameRect(now.rect, previous.rect)) return { ...now, selector, window };
    if ('miss' in look && look.isCovered) run.desktop.activation.raise(window.handle, 'threadLink');
    return new StepError(`${subject} ${'miss' in look ? look.miss : 'It keeps moving.'}`);
  });
}

export function findPicture(run: RunContext, selector: PictureSelector): Promise<PlacedPicture> {
  return awaitPicture(run, selector, TIMINGS.selectControl);
}

export async function selectPicture(run: RunContext, selector: PictureSelector): Promise<void> {
  const placed = await findPicture(run, selector);
  run.target.notePlace(placed.window.handle);
  run.selection = { state: 'picture', placed };
}

function aimWithin({ desktop: { windows } }: RunContext, { window }: PlacedPicture, point: Point): Aim {
  const seen = windows.topLevel(windows.topLevelAt(point));
  const isOnPopup = seen && isPopupOf(window, seen);
  // Beside the picture there may be a title bar, and its button that closes the window.
  if (!isOnPopup && !containsPoint(windows.clientRect(window.handle) ?? window.rect, point))
    throw new StepError('Nothing was clicked: counted from the picture, the point is outside the window.');
  return { point, window: isOnPopup ? seen.handle : window.handle, control: null, mayBePopup: false };
}

/** Null unless the position counts from a selected picture. Its numbers grow and shrink with the picture. */
export async function aimAtPicture(run: RunContext, at: Position, inControl: boolean): Promise<Aim | null> {
  const { selection } = run;
  const isCentred = typeof at.x !== 'number' || typeof at.y !== 'number';
  if (selection.state !== 'picture' || !(inControl || isCentred)) return null;
  const placed = await awaitPicture(run, selection.placed.selector, TIMINGS.control, selection.placed);
  selection.placed = placed;
  const [origin, scale] = inControl ? [placed.rect, placed.scale] : [placed.window.rect, 1];
  const along = (axis: 'x' | 'y'): number => {
    const offset = at[axis];
    return typeof offset === 'number'
      ? origin[axis] + Math.round(offset * scale)
      : middleOf(placed.rect)[axis];
  };
  return aimWithin(run, placed, { x: along('x'), y: along('y') });
}

/** What is being dragged may hide the picture, which is then taken to be where it was last seen. */
export function dropOnPicture(run: RunContext, placed: PlacedPicture): Aim {
  const look = lookForPicture(run, placed.window, placed.selector);
  if ('match' in look) placed.rect = look.match.rect;
  return { point: middleOf(placed.rect), window: placed.window.handle, control: null, mayBePopup: true };
}

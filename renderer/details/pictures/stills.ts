// The pictures taken so far, one for each window, and picking from them.
import { create } from 'zustand';
import { intersection } from '../../../native-bridge/geometry';
import type { Handle, Point, Rect, WindowInfo } from '../../../native-bridge/desktop/model';
import { messageOf } from '../../../recorder/message-of';
import { suggest } from '../../../recorder/selectors/suggest';
import { detailsOf } from '../../../recorder/snapshot/details';
import type { SavedWindows } from '../../../recorder/snapshot/file';
import type { Picture, Snapshot } from '../../../recorder/snapshot/snapshot';
import { api, listen } from '../../state/api';
import { findIn, shownSnapshot } from '../../state/snapshots';
import { useSuggestion } from '../../state/suggestion';
import { refresher } from '../../state/refresher';
import { NO_SELECTION, useSelection } from '../../state/selection';
import { useShell } from '../../state/shell';
import { showUnlessEngineLost } from '../../state/watching';
import { selectAndReveal } from '../../state/tree/tree-store';

/** A snapshot that has a picture. `time` is in milliseconds since 1970. */
export type Still = Snapshot & { picture: Picture; time: number };

/** The latest still of this many windows is kept. */
const STILLS_KEPT = 8;

interface Stills {
  /** The latest first. */
  stills: Still[];
  /** Why the last try gave no picture. */
  problem: { window: Handle; text: string } | null;
  /** The window whose picture is being taken; 0 for none. */
  taking: Handle;
}

export const useStills = create<Stills>(() => ({ stills: [], problem: null, taking: 0 }));

/** Wine sees neither through Casement's window nor that it is there. */
export function isUnderCasement(rect: Rect): boolean {
  if (useShell.getState().engine.desktop !== 'wine' || !document.hasFocus()) return false;
  const [x = 0, y = 0, width = 0, height = 0] = [screenX, screenY, outerWidth, outerHeight].map(
    (length) => length * devicePixelRatio,
  );
  return intersection(rect, { x, y, width, height }) !== null;
}

let wanted = { window: 0, raise: false };

const takeWanted = refresher(async () => {
  const { window, raise } = wanted;
  useStills.setState({ taking: window });
  try {
    const taken = await api.takeStill(window, raise);
    const { picture } = taken;
    const obscured = picture.obscured || (!raise && isUnderCasement(picture.rect));
    const still = { ...taken, picture: { ...picture, obscured }, time: Date.now() };
    const others = useStills.getState().stills.filter((each) => each.window.handle !== window);
    useStills.setState({ stills: [still, ...others].slice(0, STILLS_KEPT), problem: null, taking: 0 });
  } catch (error) {
    useStills.setState({ problem: { window, text: messageOf(error) }, taking: 0 });
  }
}, showUnlessEngineLost);

export function takeStill(window: Handle, raise = false): void {
  wanted = { window, raise };
  takeWanted();
}

export function stillsOf({ windows, taken }: SavedWindows): Still[] {
  return windows.flatMap(({ picture, ...rest }) =>
    picture ? { ...rest, picture, time: Date.parse(taken) } : [],
  );
}

/** Selects it as it was. */
function recall(still: Still, control: WindowInfo, point: Point | null): void {
  const [details, suggestion] = [detailsOf(still, control), suggest(still, control, point)];
  const { handle, pid } = control;
  useSelection.setState({ ...NO_SELECTION, handle, pid, point, details, suggestion, gone: true });
}

/** `point` is on the screen as it was. A dialog that is only hidden counts as closed, as it does for its user. */
export async function selectFromStill(still: Still, then: WindowInfo, point: Point | null): Promise<void> {
  const { handle } = then;
  if (shownSnapshot()) return selectAndReveal({ handle, point });
  const now = await api.details(handle);
  if (!now?.info.visible || now.window.handle !== still.window.handle) return recall(still, then, point);
  const [dx, dy] = [now.info.rect.x - then.rect.x, now.info.rect.y - then.rect.y];
  selectAndReveal({ handle, point: point && { x: point.x + dx, y: point.y + dy } });
}

export function connectStills(): void {
  // At once, because by the time its user turns to the picture, a dialog may have closed.
  listen(
    'pickEnded',
    (result) => result.outcome === 'picked' && takeStill(result.picked.details.window.handle),
  );
  useSelection.subscribe(({ handle, point, gone, details }, before) => {
    const hasJustGone = gone && !before.gone && handle === before.handle;
    const found = hasJustGone && details && findIn(useStills.getState().stills, handle);
    if (found && !useSuggestion.getState().suggestion) recall(...found, point);
  });
}

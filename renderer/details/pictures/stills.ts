// The pictures taken so far, one for each window, and picking from them.
import { create } from 'zustand';
import { intersection } from '../../../native-bridge/geometry';
import type { Handle, Point, Rect } from '../../../native-bridge/desktop/model';
import { messageOf } from '../../../recorder/message-of';
import { STILLS_KEPT, type Still } from '../../../recorder/contract/pictures';
import { api, listen } from '../../state/api';
import { useSuggestion } from '../suggestion';
import { refresher } from '../../state/refresher';
import { NO_SELECTION, useSelection } from '../../state/selection';
import { useShell } from '../../state/shell';
import { showUnlessEngineLost } from '../../state/watching';
import { selectAndReveal } from '../../state/tree/tree-store';
import { toast } from '../../state/toast';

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
    const still = { ...taken, obscured: taken.obscured || (!raise && isUnderCasement(taken.rect)) };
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

export function stillHolding(stills: Still[], handle: Handle): Still | undefined {
  return stills.find(
    ({ window, controls }) => window.handle === handle || controls.some((each) => each.handle === handle),
  );
}

/** Selects it as it was, unless something else has been selected meanwhile. */
async function recall(still: Still, handle: Handle, point: Point | null): Promise<boolean> {
  const before = useSelection.getState().handle;
  const recalled = await api.recall(still.id, handle, point);
  if (!recalled) return false;
  if (useSelection.getState().handle !== before) return true;
  const { details, suggestion } = recalled;
  useSelection.setState({ ...NO_SELECTION, handle, pid: details.process.pid, point, details, gone: true });
  useSuggestion.setState({ handle, suggestion, problem: null });
  return true;
}

/** `point` is on the screen as it was. A dialog that is only hidden counts as closed, as it does for its user. */
export async function selectFromStill(still: Still, handle: Handle, point: Point | null): Promise<void> {
  const now = await api.details(handle);
  if (now?.info.visible && now.window.handle === still.window.handle) {
    const then = still.controls.find((each) => each.handle === handle) ?? still.window;
    const [dx, dy] = [now.info.rect.x - then.rect.x, now.info.rect.y - then.rect.y];
    selectAndReveal({ handle, point: point && { x: point.x + dx, y: point.y + dy } });
  } else if (!(await recall(still, handle, point))) {
    toast('It is gone, and what was known of it went when the engine was restarted.');
  }
}

export function connectStills(): void {
  // At once, because by the time its user turns to the picture, a dialog may have closed.
  listen('pickEnded', (result) => result.outcome === 'picked' && takeStill(result.picked.window));
  useSelection.subscribe(({ handle, point, gone, details }, before) => {
    const hasJustGone = gone && !before.gone && handle === before.handle;
    const still = hasJustGone && details && stillHolding(useStills.getState().stills, handle);
    if (still && !useSuggestion.getState().suggestion)
      recall(still, handle, point).catch(showUnlessEngineLost);
  });
}

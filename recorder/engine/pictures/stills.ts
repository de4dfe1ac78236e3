import type { Desktop } from '../../../native-bridge/desktop/desktop';
import { captureWindow } from '../../../native-bridge/desktop/capture';
import type { Handle, Point } from '../../../native-bridge/desktop/model';
import { STILLS_KEPT, type Recalled, type Still } from '../../contract/pictures';
import type { EngineContext } from '../feature';
import { readDetails } from '../../snapshot/details';
import { Survey } from '../../reading/keeping-reader';
import { freeze } from './frozen-desktop';
import { pictureOf } from './picture-of';

/** Pictures of windows, each with the desktop as it was, so that the spy's own code can look at it later. */
export class Stills {
  private kept: { id: number; window: Handle; desktop: Desktop }[] = [];

  constructor(private readonly context: EngineContext) {}

  take(handle: Handle): Still {
    const { desktop } = this.context;
    const root = desktop.windows.rootOf(handle);
    const capture = captureWindow(desktop, root);
    const window = desktop.windows.topLevel(root);
    const { frozen, visible } = window ? freeze(desktop, window) : { frozen: null, visible: [] };
    // Asked last, so that half a walk of a closing window never replaces a whole one.
    const clientRect = desktop.windows.isVisible(root) && desktop.windows.clientRect(root);
    if (!window || !frozen || !clientRect) throw new Error('No picture can be taken: the window has closed.');
    const time = Date.now();
    // By the clock, so that no ID of an earlier engine comes again.
    const id = Math.max(time, (this.kept[0]?.id ?? 0) + 1);
    const others = this.kept.filter((each) => each.window !== root);
    this.kept = [{ id, window: root, desktop: frozen }, ...others].slice(0, STILLS_KEPT);
    return { ...pictureOf(capture), id, time, window, clientRect, controls: visible };
  }

  recall(id: number, handle: Handle, point: Point | null): Recalled | null {
    const desktop = this.kept.find((each) => each.id === id)?.desktop;
    if (!desktop) return null;
    const survey = new Survey({ ...this.context, desktop });
    const [details, suggestion] = [readDetails(survey, handle), survey.suggest(handle, point)];
    return details && suggestion && { details, suggestion };
  }
}

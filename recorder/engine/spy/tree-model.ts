// The tree as the page last heard of it, and the changes that bring it up to date.
import { isDeepStrictEqual } from 'node:util';
import type { Handle, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import type { TreeChange } from '../../contract/spy';

export interface KnownWindow {
  info: TopLevelInfo;
  /** Null until they have been read. */
  controls: WindowInfo[] | null;
}

/** Rectangles are left out: a window that is dragged would otherwise be sent again at every look. */
function looksSame<Info extends WindowInfo>(a: Info, b: Info): boolean {
  const unplaced = { rect: null, exposure: null };
  return isDeepStrictEqual({ ...a, ...unplaced }, { ...b, ...unplaced });
}

export class TreeModel {
  readonly windows = new Map<Handle, KnownWindow>();
  private readonly places = new Map<Handle, { window: Handle; index: number }>();
  private changes: TreeChange[] = [];

  takeChanges(): TreeChange[] {
    const { changes } = this;
    this.changes = [];
    return changes;
  }

  /** The top-level window that a known control is in. */
  windowOf(control: Handle): Handle | undefined {
    return this.places.get(control)?.window;
  }

  setWindow(info: TopLevelInfo): void {
    const known = this.windows.get(info.handle);
    if (!known || !looksSame(known.info, info)) this.changes.push({ type: 'window', window: info });
    if (known) known.info = info;
    else this.windows.set(info.handle, { info, controls: null });
  }

  removeWindow(handle: Handle): void {
    const known = this.windows.get(handle);
    if (!known) return;
    this.forgetControls(known);
    this.windows.delete(handle);
    this.changes.push({ type: 'windowGone', handle });
  }

  setControls(window: Handle, controls: WindowInfo[]): void {
    const known = this.windows.get(window);
    if (!known) return;
    const isSame =
      known.controls?.length === controls.length &&
      known.controls.every((control, index) => looksSame(control, controls[index] as WindowInfo));
    if (isSame) return;
    this.forgetControls(known);
    known.controls = [...controls];
    controls.forEach(({ handle }, index) => this.places.set(handle, { window, index }));
    this.changes.push({ type: 'controls', window, controls });
  }

  /** False when the change reaches beyond the control, so that its window has to be read again. */
  updateControl(control: WindowInfo): boolean {
    const place = this.places.get(control.handle);
    const controls = place && this.windows.get(place.window)?.controls;
    const before = place && controls?.[place.index];
    if (!place || !controls || before?.parent !== control.parent || before.visible !== control.visible)
      return false;
    if (!looksSame(before, control)) this.changes.push({ type: 'control', window: place.window, control });
    controls[place.index] = control;
    return true;
  }

  private forgetControls({ info, controls }: KnownWindow): void {
    for (const { handle } of controls ?? [])
      if (this.windowOf(handle) === info.handle) this.places.delete(handle);
  }
}

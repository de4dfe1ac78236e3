// Looks at the desktop for the spy: other programs' windows, their controls, and what is at a point.
import type { WindowReader } from '../../../native-bridge/interfaces/inspection';
import { containsPoint, sameRect } from '../../../native-bridge/geometry';
import type { Handle, Point, Rect, TopLevelInfo, WindowInfo } from '../../../native-bridge/model';
import type { Picked } from '../../contract/inspect';
import type { Suggestion } from '../../selectors/candidate';
import { controlAt } from '../../selectors/control-at';
import { controlSource, type ControlSource } from '../../selectors/match-control';
import { suggest, type Scene } from '../../selectors/suggest';
import type { EngineContext } from '../feature';
import { withTimeLimit } from '../time-limit';

/** A walk of more controls than this is too slow to repeat for each move of the pointer, so it is kept. */
export const MANY_CONTROLS = 300;
const KEEP_MS_PER_CONTROL = 4;

interface KeptWalk {
  window: Handle;
  rect: Rect;
  controls: WindowInfo[];
  until: number;
}

export class Survey {
  readonly windows: WindowReader;
  private kept: KeptWalk | null = null;

  constructor(readonly context: EngineContext) {
    this.windows = context.desktop.windows;
  }

  /** Null also for Casement's own windows. */
  topLevel(handle: Handle): TopLevelInfo | null {
    const window = this.windows.topLevel(handle);
    return window?.pid === this.context.ownPid ? null : window;
  }

  /** Front to back. */
  topLevels(which: 'all' | 'visible'): TopLevelInfo[] {
    return this.windows
      .topLevelHandles()
      .filter((handle) => which === 'all' || this.windows.isVisible(handle))
      .flatMap((handle) => this.topLevel(handle) ?? []);
  }

  controls(window: Handle): WindowInfo[] {
    const { kept } = this;
    if (kept?.window === window && performance.now() < kept.until) {
      const rect = this.windows.rect(window);
      if (rect && sameRect(rect, kept.rect)) return kept.controls;
    }
    const controls = this.windows.controls(window);
    this.keep(window, controls);
    return controls;
  }

  /** Takes a walk that has just been made. */
  keep(window: Handle, controls: WindowInfo[]): void {
    const rect = controls.length > MANY_CONTROLS && this.windows.rect(window);
    if (rect)
      this.kept = {
        window,
        rect,
        controls,
        until: performance.now() + controls.length * KEEP_MS_PER_CONTROL,
      };
  }

  forget(window: Handle): void {
    if (this.kept?.window === window) this.kept = null;
  }

  source(): ControlSource {
    return controlSource(this.windows, withTimeLimit);
  }

  /** `open` are the visible top-level windows. Each one's controls are read at most once. */
  scene(window: TopLevelInfo, open: TopLevelInfo[] = this.topLevels('visible')): Scene {
    const walks = new Map<Handle, WindowInfo[]>();
    return {
      window,
      programWindows: open.filter(({ pid }) => pid === window.pid),
      source: this.source(),
      controlsOf: ({ handle }: TopLevelInfo): WindowInfo[] => {
        const controls = walks.get(handle) ?? this.controls(handle);
        walks.set(handle, controls);
        return controls;
      },
    };
  }

  suggest(handle: Handle, point: Point | null): Suggestion | null {
    const window = this.topLevel(this.windows.rootOf(handle));
    if (!window) return null;
    const scene = this.scene(window);
    if (handle === window.handle) {
      const client = this.windows.clientRect(handle);
      return suggest(scene, null, point && client && containsPoint(client, point) ? point : null);
    }
    const control = scene.controlsOf(window).find((each) => each.handle === handle);
    return control ? suggest(scene, control, point) : null;
  }

  at(point: Point): Picked | null {
    const window = this.windows.topLevelAt(point);
    if (window === 0 || this.windows.info(window)?.pid === this.context.ownPid) return null;
    const client = this.windows.clientRect(window);
    // A control that is scrolled out of the client area is not what is seen there.
    const control =
      client && containsPoint(client, point) ? controlAt(this.controls(window), window, point) : null;
    return { window, handle: control?.handle ?? window, point };
  }
}

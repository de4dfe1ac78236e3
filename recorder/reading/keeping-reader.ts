// Looks at the desktop for the spy: other programs' windows, their controls, and what is at a point.
import type { WindowReader } from '../../native-bridge/desktop/inspection';
import { mayDrawElements } from '../../native-bridge/desktop/element-roles';
import type { ElementReading } from '../../native-bridge/desktop/elements';
import { containsPoint, sameRect } from '../../native-bridge/geometry';
import {
  isElementHandle,
  type Handle,
  type Point,
  type Rect,
  type TopLevelInfo,
  type WindowInfo,
} from '../../native-bridge/desktop/model';
import type { Picked } from '../contract/spy';
import type { ControlSelector } from '../language/syntax';
import type { Suggestion } from '../selectors/candidate';
import { controlAt } from '../snapshot/control-at';
import { controlSource, meantRealFirst, type ControlSource } from '../selectors/match-control';
import { suggest, type Scene } from '../selectors/suggest';
import type { EngineContext } from '../engine/feature';
import { withTimeLimit } from './time-limit';

/** A walk of more controls than this is too slow to repeat for each move of the pointer, so it is kept. */
export const MANY_CONTROLS = 300;
const KEEP_MS_PER_CONTROL = 4;
/** While the pointer moves, reading elements may take this share of the time. */
const ELEMENTS_BUSIEST = 0.2;

interface KeptWalk {
  window: Handle;
  rect: Rect;
  controls: WindowInfo[];
  until: number;
}

export class Survey {
  readonly windows: WindowReader;
  private kept: KeptWalk | null = null;
  private keptElements: KeptWalk | null = null;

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
    if (kept && this.holds(kept, window)) return kept.controls;
    const controls = this.windows.controls(window);
    this.keep(window, controls);
    return controls;
  }

  /** Asks the program. */
  elements(window: Handle): ElementReading {
    const start = performance.now();
    const reading = this.context.desktop.elements?.read(window) ?? { elements: [], problem: null };
    const rect = this.windows.rect(window);
    const until = start + (performance.now() - start) / ELEMENTS_BUSIEST;
    this.keptElements = rect && { window, rect, controls: reading.elements, until };
    return reading;
  }

  /** The controls, then the elements. */
  everything(window: Handle): WindowInfo[] {
    const kept = this.keptElements;
    const elements = kept && this.holds(kept, window) ? kept.controls : this.elements(window).elements;
    return [...this.controls(window), ...elements];
  }

  /** As playback finds them. */
  meant(window: Handle, selector: ControlSelector<string>): WindowInfo[] {
    return meantRealFirst(this.controls(window), () => this.everything(window), selector, this.source());
  }

  private holds(kept: KeptWalk, window: Handle): boolean {
    const rect = kept.window === window && performance.now() < kept.until && this.windows.rect(window);
    return !!rect && sameRect(rect, kept.rect);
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
  scene(
    window: TopLevelInfo,
    open: TopLevelInfo[] = this.topLevels('visible'),
    withElements: boolean = false,
  ): Scene {
    const walks = new Map<Handle, WindowInfo[]>();
    return {
      window,
      programWindows: open.filter(({ pid }) => pid === window.pid),
      source: this.source(),
      controlsOf: ({ handle }: TopLevelInfo): WindowInfo[] => {
        const controls =
          walks.get(handle) ?? (withElements ? this.everything(handle) : this.controls(handle));
        walks.set(handle, controls);
        return controls;
      },
    };
  }

  suggest(handle: Handle, point: Point | null): Suggestion | null {
    const window = this.topLevel(this.windows.rootOf(handle));
    if (!window) return null;
    const scene = this.scene(window, undefined, isElementHandle(handle));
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
    if (!client || !containsPoint(client, point)) return { window, handle: window, point };
    const real = controlAt(this.controls(window), window, point);
    const control = mayDrawElements(real) ? controlAt(this.everything(window), window, point) : real;
    return { window, handle: control?.handle ?? window, point };
  }
}

// From a window or control as it is now to what a script should say about it.
import { relativeTo } from '../../native-bridge/geometry';
import type { Point, TopLevelInfo, WindowInfo } from '../../native-bridge/desktop/model';
import type { Candidate, Suggestion, WindowTarget } from './candidate';
import { candidatesFor } from './candidates';
import { captionFor, isRealWindow } from './captions';
import { findControl, type ControlSource } from './match-control';
import { matchesCaption } from './match-text';
import { describeControl } from '../snapshot/names';

/** A top-level window among the others of its program. */
export interface Scene {
  window: TopLevelInfo;
  /** May hold the window itself, and hidden ones. */
  programWindows: TopLevelInfo[];
  controlsOf(window: TopLevelInfo): WindowInfo[];
  source: ControlSource;
}

const MOST_CONTROLS_TRIED = 40;
/** Elements in which it matters where they are clicked, even when they have a name. */
const CANVAS_ROLES = [
  'canvas',
  'drawing area',
  'chart',
  'diagram',
  'slider',
  'calendar',
  'terminal',
  'panel',
  'pane',
  'client',
];

/** A control that this window has and none of its namesakes. */
function tellingControl(scene: Scene, namesakes: TopLevelInfo[]): Candidate | undefined {
  const { window, source } = scene;
  const controls = scene.controlsOf(window);
  const theirs = namesakes.map((other) => scene.controlsOf(other));
  const candidates = controls
    .filter((control) => control.visible)
    .slice(0, MOST_CONTROLS_TRIED)
    .flatMap((control) => candidatesFor(controls, control, source))
    .filter(
      ({ selector, basis }) =>
        basis !== 'index' && !theirs.some((other) => findControl(other, selector, source)),
    );
  // Text tells the reader, too, which window is meant.
  const real = candidates.filter(({ element }) => !element);
  const offered = real.length > 0 ? real : candidates;
  return offered.find(({ basis }) => basis === 'text') ?? offered[0];
}

export function windowTarget(scene: Scene): WindowTarget {
  const { window } = scene;
  const others = scene.programWindows.filter(
    (other) => other.handle !== window.handle && isRealWindow(other),
  );
  const { caption, isDistinct } = captionFor(
    window,
    others.map((other) => other.text),
  );
  const target = { processName: window.processName, title: window.text, caption };
  if (isDistinct) return target;
  const control = tellingControl(
    scene,
    others.filter((other) => matchesCaption(other.text, caption)),
  );
  if (!control) return target;
  return { ...target, control: control.selector, ...(control.element && { element: true }) };
}

/** Whether a control may paint parts of its own, which only a position can name. */
function paintsItsParts({ kind, className, text, element }: WindowInfo): boolean {
  if (element) return kind === 'other' && (text === '' || CANVAS_ROLES.includes(element.role));
  if (kind === 'label') return text === '';
  return kind === 'toolbar' || (kind === 'other' && className !== '#32770');
}

/** `control` is null for the window itself; `point` is where it was picked, if it was. */
export function suggest(scene: Scene, control: WindowInfo | null, point: Point | null): Suggestion {
  const controls = scene.controlsOf(scene.window);
  const window = windowTarget(scene);
  if (!control) {
    const isPainted = point !== null && !controls.some((each) => each.visible);
    return {
      window,
      candidates: [],
      description: null,
      offset: isPainted ? relativeTo(scene.window.rect, point) : null,
    };
  }
  return {
    window,
    candidates: candidatesFor(controls, control, scene.source),
    description: describeControl(controls, control),
    offset: point && paintsItsParts(control) ? relativeTo(control.rect, point) : null,
  };
}

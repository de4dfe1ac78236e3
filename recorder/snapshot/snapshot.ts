// One window at one moment, as plain data. What is dear to read is absent until it has been asked for.
import type { CheckState, MenuBar, Popup } from '../../native-bridge/desktop/automation';
import type { ElementReading } from '../../native-bridge/desktop/elements';
import type { EditState } from '../../native-bridge/desktop/input-watching';
import type {
  Accessible,
  Contents,
  Handle,
  Rect,
  TopLevelInfo,
  WindowInfo,
} from '../../native-bridge/desktop/model';
import type { Value } from '../../native-bridge/desktop/values';
import type { ControlSelector } from '../language/syntax';
import { realControls } from './elements';
import { withItems } from './parts';

/** What has to be asked about a window or control. A part is absent until then, and null if there is none. */
export interface ControlState {
  /** Of a password box, only that it is one. */
  contents?: Contents;
  edit?: EditState | null;
  checked?: CheckState | null;
  /** As `SelectItem` names them. */
  chosen?: string[] | null;
  /** Of a slider, a date picker or the like. */
  value?: Value | null;
  /** The name that a programmer gave a Windows Forms control. */
  designerName?: string | null;
  /** What it tells a screen reader about itself. */
  accessible?: Accessible | null;
  clientRect?: Rect | null;
  focused?: boolean;
  owner?: WindowInfo | null;
  process?: { name: string; path: string | null };
}
export type StatePart = keyof ControlState;

/** How a script names one window among its program's windows. */
export interface WindowTarget {
  /** The file name for `WaitProcess`. */
  processName: string;
  /** The title as it is now, to tell whether a block that is already written means this window. */
  title: string;
  /** The stable part of the title, escaped, as the value of the string after `WhenWindow`. */
  caption: string;
  /** Present when the caption alone does not tell the program's windows apart. */
  control?: ControlSelector<string>;
  /** That control is an accessible element. */
  element?: true;
}

export interface Picture {
  /** A PNG file, in base 64. */
  png: string;
  /** Where it was on the screen. */
  rect: Rect;
  /** It was read from the screen, where part of it was under another window or beyond the edge. */
  obscured: boolean;
}

/** The library also searches from a control down, and so its `Root` may be one. */
export interface Snapshot<Root extends WindowInfo = TopLevelInfo> {
  window: Root;
  /** Its controls, hidden ones too, and then its elements. Parents come before their children. */
  controls: WindowInfo[];
  /** By the handle of a control, or of the window. */
  states: Record<Handle, ControlState>;
  /** Present once the elements have been read: why there may be more, or null. */
  elementsProblem?: string | null;
  /** It depends on the program's other windows, so it is kept from the moment when they were open. */
  target?: WindowTarget;
  menu?: MenuBar | null;
  /** In a recording: the menus and lists that its program had open. */
  popups?: Popup[];
  picture?: Picture;
  /** In a recording: the time of the burst's last key or click before it was taken. */
  since?: number;
}
export type AnySnapshot = Snapshot<WindowInfo>;

export function stateOf({ states }: AnySnapshot, { handle }: WindowInfo): ControlState {
  return states[handle] ?? {};
}

/** A control, an element or the window itself. */
export function findHandle({ window, controls }: AnySnapshot, handle: Handle): WindowInfo | undefined {
  return handle === window.handle ? window : controls.find((control) => control.handle === handle);
}

/** The one place where elements are joined to controls. */
export function putElements(snapshot: AnySnapshot, { elements, problem }: ElementReading): void {
  const real = realControls(snapshot.controls);
  snapshot.controls = elements.length > 0 ? [...real, ...elements] : real;
  snapshot.elementsProblem = problem;
}

/** Joins the items that a search found. */
export function putItems(snapshot: AnySnapshot, { elements, problem }: ElementReading): void {
  snapshot.controls = withItems(snapshot.controls, elements);
  snapshot.elementsProblem ??= problem;
}

/** As if the window had none, so that none are asked for. */
export function withoutElements<Some extends AnySnapshot>(snapshot: Some): Some {
  return { ...snapshot, controls: realControls(snapshot.controls), elementsProblem: null };
}

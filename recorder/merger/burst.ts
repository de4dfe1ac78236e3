// What the merger is told about the desktop: plain data, read by the engine's observer.
import type { CheckState, MenuBar } from '../../native-bridge/desktop/automation';
import type { EditState, RawInput } from '../../native-bridge/desktop/input-watching';
import type { Handle, TopLevelInfo, WindowInfo } from '../../native-bridge/desktop/model';
import type { WindowTarget } from '../selectors/candidate';

export interface FieldState extends EditState {
  text: string;
}

/** What a control holds. A part that does not apply, or could not be read, is absent. */
export interface ControlState {
  field?: FieldState;
  checked?: CheckState;
  /** As `SelectItem` names them. */
  chosen?: string[];
  /** Whether it hides what is typed, for a control whose class does not say. */
  masked?: boolean;
  designerName?: string;
}

/** A window at one moment. */
export interface View {
  window: TopLevelInfo;
  target: WindowTarget;
  controls: WindowInfo[];
  states: Map<Handle, ControlState>;
  menu: MenuBar | null;
  /** The time of the burst's last key or click before it was taken. */
  since?: number;
}

/** Some windows at a moment when their program had handled all input. */
export interface Rest {
  views: View[];
  front: Handle;
  focus: Handle;
  /** In milliseconds, on a clock of its own. */
  time: number;
}

/** The input from one rest to the next: a key or a click, or from fast hands a whole form. */
export interface Burst {
  inputs: RawInput[];
  /** Taken on the way. They show which controls there were, but not what those held at any known point. */
  glimpses: View[];
  /** The window in front and those that got input, as far as they still exist. */
  after: Rest;
  /** The times of the presses that were on a tree item's expander. */
  onExpander: number[];
  /** The recording could not wait for the program, which may have input left to handle. */
  cutShort: boolean;
}

/** The views whose last key or click came at `from` or later, and before `to`. */
export function takenBetween(views: View[], from: number, to: number): View[] {
  return views.filter(({ since = -Infinity }) => since >= from && since < to);
}

/** The window as the burst left it, if it still exists. */
export function viewAfter({ after }: Burst, handle: Handle): View | undefined {
  return after.views.find(({ window }) => window.handle === handle);
}

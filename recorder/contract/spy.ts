import { z } from 'zod';
import type { ElementReading } from '../../native-bridge/desktop/elements';
import type {
  Accessible,
  Contents,
  Handle,
  Point,
  Rect,
  TopLevelInfo,
  WindowInfo,
} from '../../native-bridge/desktop/model';
import type { ControlClassWord } from '../language/syntax';
import type { Suggestion, WindowTarget } from '../selectors/candidate';
import { handleSchema, pointSchema, rectSchema, scriptTextSchema, takes } from './command';

/** A node of `casement tree --json`. */
export interface TreeNode
  extends Omit<WindowInfo, 'parent'>, Partial<Pick<TopLevelInfo, 'cloaked' | 'hung'>> {
  processName: string;
  /** Why a window may have more elements than are listed. */
  elementsProblem?: string;
  children: TreeNode[];
}

/** Applied in order. Rectangles in the tree may lag; `details` has the present ones. */
export type TreeChange =
  /** A top-level window is new or has changed. */
  | { type: 'window'; window: TopLevelInfo }
  /** It is gone, with its controls. */
  | { type: 'windowGone'; handle: Handle }
  /** All descendants of a window, parents first, in place of those it had. */
  | { type: 'controls'; window: Handle; controls: WindowInfo[] }
  /** All accessible elements of a window, in place of those it had. */
  | ({ type: 'elements'; window: Handle } & ElementReading)
  /** One control has changed in place. */
  | { type: 'control'; window: Handle; control: WindowInfo };

export interface LiveState {
  /** Null when no window is in front. While Casement is, the last other window stays. */
  foreground: TopLevelInfo | null;
  focus: WindowInfo | null;
  pointer: { screen: Point; window: Point | null; client: Point | null };
}

export interface Details {
  info: WindowInfo;
  /** The top-level window that holds it, or is it. */
  window: TopLevelInfo;
  contents: Contents;
  classWord: ControlClassWord | null;
  /** What `ControlName` would match: the Windows Forms name, else the accessible name. */
  name: string | null;
  clientRect: Rect | null;
  /** Its rectangle from the top-level window's corner. */
  rectInWindow: Rect;
  focused: boolean;
  /** What it tells a screen reader about itself. */
  accessible: Accessible | null;
  parent: WindowInfo | null;
  owner: WindowInfo | null;
  process: { pid: number; name: string; path: string | null };
}

export interface Picked {
  window: Handle;
  /** The smallest visible control or element at the point, or the window itself. */
  handle: Handle;
  point: Point;
}

export interface PointReport {
  window: TreeNode;
  control: TreeNode | null;
  script: string;
}

/** What the `SelectControl` or `WhenWindow` at a place in a script finds now. */
export type CaretMatches =
  | { state: 'counted'; line: number; subject: 'control' | 'window'; count: number }
  /** It cannot be counted: its window is not open, it uses an attribute, or its pattern runs too long. */
  | { state: 'unknown'; line: number; reason: string };

export interface OpenNow {
  processNames: string[];
  windows: WindowTarget[];
  /** The best selector of each visible control in the windows that the enclosing block matches. */
  selectors: { source: string; description: string | null }[];
}

const offset = z.int().min(0);

/** `covered` is Casement's own window, for a desktop that cannot see it: nothing beneath it is picked. */
const pickOptions = z.object({ covered: rectSchema.optional() });

const treeFilter = z.object({
  title: z.string().optional(),
  process: z.string().optional(),
  hidden: z.boolean(),
  elements: z.boolean().optional(),
});
export type TreeFilter = z.output<typeof treeFilter>;

export const inspectCommands = {
  /** Gives the top-level windows at once; their controls, then all changes, follow as `treeChanged`. */
  watchTree: takes().gives<TopLevelInfo[]>(),
  /** Starts `liveChanged`. */
  watchLive: takes().gives<LiveState>(),
  /** Stops both, while nobody can see them. */
  unwatch: takes().gives(),
  /** Asks the program of a top-level window. */
  readElements: takes(handleSchema).gives<ElementReading>(),
  /** Null for a window that is gone. */
  details: takes(handleSchema).gives<Details | null>(),
  suggest: takes(handleSchema, pointSchema.nullable()).gives<Suggestion | null>(),
  /** Frames a window or control, and follows it until 0 is given or it goes. */
  outline: takes(handleSchema).gives(),
  /** A frame follows the pointer, with `pickMoved`. A 'click' pick ends by itself, a 'drag' at `endPick`. */
  startPick: takes(z.enum(['click', 'drag']), pickOptions).gives(),
  /** Ends a pick with `pickEnded`: true takes what is under the pointer, false cancels. */
  endPick: takes(z.boolean()).gives(),
  /** What is under the pointer now, reported as `pickEnded`. */
  pickAtPointer: takes(pickOptions).gives(),
  /** Counts and frames the matches at an offset. Null, and no frames, when no selector is there. */
  matchesAt: takes(scriptTextSchema, offset).gives<CaretMatches | null>(),
  clearMatches: takes().gives(),
  /** For completion at an offset. */
  openNow: takes(scriptTextSchema, offset).gives<OpenNow>(),
  readTree: takes(treeFilter).gives<TreeNode[]>(),
  readPoint: takes(pointSchema).gives<PointReport | null>(),
};

export interface InspectEvents {
  treeChanged: TreeChange[];
  liveChanged: LiveState;
  pickMoved: Details | null;
  /** The tree already holds what was picked when this arrives. */
  pickEnded: { outcome: 'picked'; picked: Picked } | { outcome: 'cancelled' | 'nothing' };
}

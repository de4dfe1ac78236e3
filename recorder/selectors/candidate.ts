import type { Point } from '../../native-bridge/desktop/model';
import type { ControlSelector } from '../language/syntax';

/** What a selector relies on. */
export type Basis = 'id' | 'text' | 'regex' | 'name' | 'class' | 'index';

export interface Candidate {
  selector: ControlSelector<string>;
  /** As written after `SelectControl`. */
  source: string;
  basis: Basis;
  /** How many controls it could mean, by the matcher that playback uses. */
  matches: number;
  /** Whether it finds this control and no other. */
  unique: boolean;
  /** It names an accessible element. */
  element?: true;
  /** The title of the document window that its index leads into, for a comment. */
  document?: string;
}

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

/** Everything needed to write the lines for one window or control. */
export interface Suggestion {
  window: WindowTarget;
  /** Best first. Empty for a top-level window, and for a hidden control, which no script can select. */
  candidates: Candidate[];
  /** Names the control for a comment, such as `"User name" box`; null when there is nothing to call it. */
  description: string | null;
  /** Where it was picked, from its own corner, when it paints its parts and only a position can name one. */
  offset: Point | null;
}

import type { DesktopKind } from '../../native-bridge/desktop/desktop';
import type { Point } from '../../native-bridge/desktop/model';
import type { ControlSelector, StatementOf } from '../language/syntax';
import type { RunnerNames } from '../snapshot/runner-names';
import type { WindowTarget } from '../snapshot/snapshot';

/** What a selector relies on. */
export type Basis = 'id' | 'automationId' | 'guard' | 'text' | 'regex' | 'name' | 'class' | 'scope' | 'index';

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

/** Everything needed to write the lines for one window or control. */
export interface Suggestion {
  window: WindowTarget;
  /** Best first. Empty for a top-level window, and for a hidden control, which no script can select. */
  candidates: Candidate[];
  /** Names the control for a comment, such as `"User name" box`; null when there is nothing to call it. */
  description: string | null;
  /** Where it was picked, from its own corner, when it paints its parts and only a position can name one. */
  offset: Point | null;
  /** For an item of an open popup, which has no selector: the line that chooses it. */
  choice?: StatementOf<'SelectPopup' | 'SelectMenu'>;
}

/** Everything needed to say one window or control for another runner. */
export interface Picked {
  suggestion: Suggestion;
  isWindow: boolean;
  names: RunnerNames | null;
  desktop: DesktopKind;
}

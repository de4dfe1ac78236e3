// What the user meant, as plain data. The merger makes steps, and `statements.ts` makes a script of them.
import type { ControlKind, Handle } from '../../native-bridge/model';
import type { ClickWord, KeyPress, Position, TextPart } from '../language/syntax';
import type { Candidate, WindowTarget } from '../selectors/candidate';
import type { FieldState } from './view';

export interface Place {
  window: Handle;
  pid: number;
  target: WindowTarget;
}

export interface Subject {
  handle: Handle;
  kind: ControlKind;
  candidate: Candidate;
  description: string | null;
}

export type KeyItem = TextPart | KeyPress;

export type Action =
  /** `before` is what the field held until then, if that is known. */
  | { kind: 'fill'; text: TextPart; before?: string }
  /** `base` is the document before these keys, while they are one run of typing that may go on. */
  | { kind: 'keys'; items: KeyItem[]; base?: FieldState }
  /** `item` is the one that the click chose. */
  | { kind: 'click'; word: ClickWord; at: Position; inControl: boolean; item?: string }
  | { kind: 'drag'; from: Position; to: Position; inControl: boolean }
  | { kind: 'scroll'; notches: number }
  | { kind: 'check'; checked: boolean; before?: boolean }
  | { kind: 'choose'; item: string }
  | { kind: 'menu'; path: string[] }
  | { kind: 'expect'; text: string };

export type Step = Action & {
  place: Place;
  /** Null for the window itself, or whatever has the focus. */
  subject: Subject | null;
  /** Milliseconds since the input before it. */
  pause: number;
  /** It only prepared something, such as the caret. It is written if a later step leans on that. */
  idle?: boolean;
  note?: string;
};

export function isOn(step: Step | undefined, handle: Handle | undefined): step is Step {
  return step !== undefined && handle !== undefined && step.subject?.handle === handle;
}

import type { Handle, Point, WindowInfo } from './model';

/** A control that holds a text or a value, at one moment. Offsets and lengths count UTF-16 units. */
export interface Box {
  /** What characters typed into it become. A slider makes nothing of them. */
  takes: 'text' | 'date' | 'nothing';
  /** Null for a password box, of which only the length is read. */
  text: string | null;
  length: number;
  /** The caret, when both ends are the same. Null when the box does not tell. */
  selection: { start: number; end: number } | null;
  /** The most characters that it takes; null when it does not tell. */
  limit: number | null;
  readOnly: boolean;
  digitsOnly: boolean;
}

/** A control around it does not show that point, its program does not say, or this other control lies over it. */
export type Hindrance = 'clipped' | 'unanswered' | Pick<WindowInfo, 'className' | 'kind' | 'text'>;

/** What a step can learn about where its input would go, and what became of it. Nothing here throws. */
export interface Feedback {
  /** The innermost control or element that gets typed characters. 0 when none does, as while a menu is open. */
  typingPlace(window: Handle): Handle;
  /** Null for a control of another kind, and for one that cannot be read whole. */
  box(control: Handle): Box | null;
  /** Whether a window shows nothing that could take a key, as a splash screen does. */
  looksLikeSplash(window: Handle): boolean;
  /** What keeps a click at a screen point within a control's rectangle from that control and its parts. */
  hindranceAt(control: Handle, point: Point): Hindrance | null;
  /** One move, such as a scroll, towards showing that point of the control. False when none is left to make. */
  reveal(control: Handle, point: Point): boolean;
  /** Whether a control is in a popover, and this window is the one that the popover is drawn in. */
  isDrawnIn?(control: Handle, window: Handle): boolean;
}

/** A box that tells nothing but what it holds. */
export function valueBox(takes: Box['takes'], text: string): Box {
  return {
    takes,
    text,
    length: text.length,
    selection: null,
    limit: null,
    readOnly: false,
    digitsOnly: false,
  };
}

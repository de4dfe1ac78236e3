// Controls that hold a value in place of a text: sliders, spin boxes, scroll bars, date pickers and the like.
import type { ControlKind, Handle, Rect } from './model';

export const VALUE_TYPES = ['number', 'date', 'time', 'dateTime', 'address', 'keys', 'line'] as const;

/** The kinds that such a control, or a piece of one, can be of. */
export const VALUE_KINDS: ControlKind[] = ['other', 'edit', 'scrollbar', 'checkbox'];

export interface Value {
  type: (typeof VALUE_TYPES)[number];
  /**
   * As `SetValue` takes it: `50`, `2025-11-23`, `14:30:00`, `2025-11-23T14:30:00`, `10.1.200.7`, `CTRL+SHIFT+k`,
   * or `2025-11-23/2025-11-27` for several days. Of a document, what its scroll bar has brought to the top: `Line 40`.
   * Empty when it has none.
   */
  text: string;
  /** The ends of its range, in the same form, where it tells them. */
  least?: string;
  most?: string;
  /** When a piece was asked, such as a spin box's arrows: the control that stands for the whole. */
  holder?: Handle;
  /** A date picker's drop-down calendar, while it exists. It has a rectangle while it is open. */
  popup?: { window: Handle; rect: Rect | null };
  /** Arrows without a box. Their program may act on a click and leave the number as it is. */
  arrowsOnly?: true;
}

export interface Values {
  /** Null for a control of another kind, and for one that does not answer. */
  read(control: Handle): Value | null;
  /** Takes a well-formed text of the control's type. The program is notified as if its user had set it. Throws. */
  write(control: Handle, text: string): void;
}

/** For a well-formed text of the value's type. */
export function isInRange({ type, least, most }: Value, text: string): boolean {
  if (type === 'number') return !(Number(text) < Number(least) || Number(text) > Number(most));
  // Dates sort as texts. A time alone says nothing about them.
  const days = text.split('/').filter((day) => /^\d{4}-/.test(day));
  return days.every((day) => day >= (least ?? day).slice(0, day.length) && day <= (most ?? day));
}

/** Such as "0 to 100". Empty when it tells no range. */
export function describeRange({ least, most }: Value): string {
  if (least === undefined) return most === undefined ? '' : `up to ${most}`;
  return most === undefined ? `${least} or above` : `${least} to ${most}`;
}

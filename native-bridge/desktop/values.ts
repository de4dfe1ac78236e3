// Controls that hold a value in place of a text: sliders, spin boxes, scroll bars, date pickers and the like.
import type { Handle } from './model';

export interface Value {
  type: 'number' | 'date' | 'time' | 'address' | 'keys';
  /** As `SetValue` takes it: `50`, `2025-11-23`, `14:30:00`, `10.1.200.7`, `CTRL+SHIFT+k`. Empty when it has none. */
  text: string;
  /** The ends of its range, in the same form, where it tells them. */
  least?: string;
  most?: string;
}

export interface Values {
  /** Null for a control of another kind, and for one that does not answer. */
  read(control: Handle): Value | null;
  /** Takes a well-formed text of the control's type. The program is notified as if its user had set it. Throws. */
  write(control: Handle, text: string): void;
}

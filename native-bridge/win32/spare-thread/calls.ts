import type { Handle } from '../../desktop/model';
import { GetLastError, SetLastError } from '../bindings/kernel32';
import { PrintWindow } from '../bindings/painting';
import { SetWindowPos } from '../bindings/user32-hooks';
import { EnableWindow, SetWindowLongPtrW, ShowWindow } from '../bindings/user32-management';

/** Each of these waits for the window's program, with no time-out. */
export const BLOCKING_CALLS = { EnableWindow, PrintWindow, SetWindowLongPtrW, SetWindowPos, ShowWindow };

export type CallName = keyof typeof BLOCKING_CALLS;

export interface Call {
  name: CallName;
  args: [Handle, ...unknown[]];
}

export type Request = Call | { name: 'SetFocus'; control: Handle };

/** Gives the Windows error, or 0. For most of these calls a result of 0 may also be a previous state. */
export function perform({ name, args }: Call): number {
  const call = BLOCKING_CALLS[name] as (...args: unknown[]) => number | bigint;
  SetLastError(0);
  return call(...args) ? 0 : GetLastError();
}

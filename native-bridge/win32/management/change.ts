import { AutomationError } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { ERROR_ACCESS_DENIED } from '../bindings/kernel32';
import { IsWindow, WM_NULL } from '../bindings/user32';
import { sendMessage, whyMessageFailed } from '../messages';
import type { BLOCKING_CALLS, CallName } from '../spare-thread/calls';
import { callWithin } from '../spare-thread/client';

export const CHANGE_TIMEOUT = 2000;

export const SWP_NOSIZE = 0x1;
export const SWP_NOMOVE = 0x2;
export const SWP_NOZORDER = 0x4;
export const SWP_FRAMECHANGED = 0x20;

export function refusal(reason: string): AutomationError {
  return new AutomationError(`The window cannot be changed: ${reason}.`);
}

export function explainError(window: Handle, code: number): string {
  if (!IsWindow(window)) return 'the window is gone';
  return code === ERROR_ACCESS_DENIED ? 'Windows denies Casement access to it' : `Windows error ${code}`;
}

/** A hung window would change long after anybody wanted it. */
export function requireAnswer(window: Handle): void {
  if (sendMessage(window, WM_NULL, 0, 0, CHANGE_TIMEOUT) === null) throw refusal(whyMessageFailed());
}

/** Makes a call that the window's program takes part in. */
export function change<Name extends CallName>(
  name: Name,
  ...args: Parameters<(typeof BLOCKING_CALLS)[Name]>
): void {
  const [window] = args;
  requireAnswer(window);
  const code = callWithin(CHANGE_TIMEOUT, name, ...args);
  if (code === null) throw refusal('its program does not answer');
  // These two give the previous state, and may leave any other code behind when they succeed.
  const isReliable = name !== 'ShowWindow' && name !== 'EnableWindow';
  if (code === ERROR_ACCESS_DENIED || (code !== 0 && isReliable)) throw refusal(explainError(window, code));
}

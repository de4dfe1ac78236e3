import koffi from 'koffi';
import type { Handle } from '../desktop/model';
import { ERROR_ACCESS_DENIED, GetLastError, SetLastError } from './bindings/kernel32';
import {
  GetWindowThreadProcessId,
  IsWindow,
  SendMessageTimeoutW,
  SMTO_ABORTIFHUNG,
  SMTO_ERRORONEXIT,
  WM_NULL,
} from './bindings/user32';

/** A buffer is passed by address, which only works for messages that the system copies between processes. */
export type MessageParameter = number | bigint | Buffer;

const DEFAULT_TIMEOUT = 500;
/** A thread that timed out is left alone for this long, then asked briefly whether it is back. */
const RETRY_AFTER = 250;
const RETRY_TIMEOUT = 30;
/** Thread IDs are reused, so an old mark says nothing. */
const FORGET_AFTER = 5000;

const timedOutAt = new Map<number, number>();
const result = new BigInt64Array(1);
let lastFailure = '';

/** Null when the program did not answer; `whyMessageFailed` then has the cause. */
export function sendMessage(
  window: Handle,
  message: number,
  wParam: MessageParameter = 0,
  lParam: MessageParameter = 0,
  timeout: number = DEFAULT_TIMEOUT,
): number | null {
  const threadId = GetWindowThreadProcessId(window, null);
  if (threadId === 0) return fail('the window is gone');
  if (isStillHung(window, threadId)) return fail('its program does not answer');
  if (send(window, message, wParam, lParam, timeout)) return Number(result[0]);
  if (GetLastError() === ERROR_ACCESS_DENIED)
    return fail('its program runs with higher rights than Casement');
  if (!IsWindow(window)) return fail('the window is gone');
  markHung(threadId);
  return fail('its program does not answer');
}

/** All 64 bits of what `sendMessage` has just given as a number. */
export function lastAnswer(): bigint {
  return result[0] ?? 0n;
}

/** Completes a sentence such as "It cannot be read: ...". */
export function whyMessageFailed(): string {
  return lastFailure;
}

/** Costs nothing for a thread that has never timed out. */
export function isStillHung(window: Handle, threadId: number): boolean {
  const since = timedOutAt.get(threadId);
  if (since === undefined) return false;
  const age = performance.now() - since;
  if (age < RETRY_AFTER) return true;
  if (age > FORGET_AFTER || send(window, WM_NULL, 0, 0, RETRY_TIMEOUT)) {
    timedOutAt.delete(threadId);
    return false;
  }
  markHung(threadId);
  return true;
}

export function responds(window: Handle): boolean {
  return sendMessage(window, WM_NULL) !== null;
}

function markHung(threadId: number): void {
  const now = performance.now();
  for (const [other, since] of timedOutAt) if (now - since > FORGET_AFTER) timedOutAt.delete(other);
  timedOutAt.set(threadId, now);
}

function send(
  window: Handle,
  message: number,
  wParam: MessageParameter,
  lParam: MessageParameter,
  timeout: number,
): boolean {
  result[0] = 0n;
  // A failure need not set an error, and an old "access denied" would pass a hung program off as elevated.
  SetLastError(0);
  const flags = SMTO_ABORTIFHUNG | SMTO_ERRORONEXIT;
  return SendMessageTimeoutW(window, message, toWord(wParam), toWord(lParam), flags, timeout, result) !== 0;
}

function toWord(parameter: MessageParameter): number | bigint {
  return typeof parameter === 'object' ? koffi.address(parameter) : parameter;
}

function fail(reason: string): null {
  lastFailure = reason;
  return null;
}

import { AutomationError } from '../../interfaces/automation';
import type { MessageArgument } from '../../interfaces/window-management';
import type { Handle } from '../../model';
import { GetLastError } from '../bindings/kernel32';
import { IsWindow } from '../bindings/user32';
import { PostMessageW } from '../bindings/user32-input';
import { SendNotifyMessageW } from '../bindings/user32-management';
import { lastAnswer, sendMessage, whyMessageFailed, type MessageParameter } from '../messages';
import { explainError } from './change';

type Word = number | bigint;

const HWND_BROADCAST = 0xffff;

function undelivered(reason: string): AutomationError {
  return new AutomationError(`The window did not take the message: ${reason}.`);
}

function toParameter(argument: MessageArgument): MessageParameter {
  if (typeof argument === 'string') return Buffer.from(`${argument}\0`, 'utf16le');
  if (typeof argument !== 'object') return BigInt.asIntN(64, BigInt(argument));
  return Buffer.from(argument.buffer, argument.byteOffset, argument.byteLength);
}

export function send(
  window: Handle,
  message: number,
  wParam: MessageArgument,
  lParam: MessageArgument,
  timeout: number,
): bigint {
  if (sendMessage(window, message, toParameter(wParam), toParameter(lParam), timeout) === null)
    throw undelivered(whyMessageFailed());
  return lastAnswer();
}

function queueWith(
  deliver: typeof PostMessageW,
): (window: Handle, message: number, wParam: Word, lParam: Word) => void {
  return (window, message, wParam, lParam) => {
    // To these calls 0 is our own thread and 0xFFFF is every window.
    if (!IsWindow(window) || window === HWND_BROADCAST) throw undelivered('the window is gone');
    if (!deliver(window, message, BigInt.asIntN(64, BigInt(wParam)), BigInt.asIntN(64, BigInt(lParam))))
      throw undelivered(explainError(window, GetLastError()));
  };
}

export const post = queueWith(PostMessageW);
export const notify = queueWith(SendNotifyMessageW);

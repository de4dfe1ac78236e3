import { AutomationError } from '../../desktop/automation';
import type { MessageArgument } from '../../desktop/window-management';
import type { Handle } from '../../desktop/model';
import { wideString } from '../bindings/buffers';
import type { Word } from '../bindings/c-types';
import { GetLastError } from '../bindings/kernel32';
import { IsWindow, WM_GETTEXT } from '../bindings/user32';
import { PostMessageW } from '../bindings/user32-input';
import { SendNotifyMessageW } from '../bindings/user32-management';
import { lastAnswer, sendMessage, whyMessageFailed, type MessageParameter } from '../messages';
import { contents } from '../text';
import { explainError } from './change';

const HWND_BROADCAST = 0xffff;
/** From here on, the system copies nothing between processes. */
const WM_USER = 0x400;
/** WM_GETTEXT, EM_GETHANDLE, EM_GETLINE, EM_SETPASSWORDCHAR, and a rich edit's EM_GETSELTEXT, EM_STREAMOUT, EM_GETTEXTRANGE and EM_GETTEXTEX. */
const REVEALING = [WM_GETTEXT, 0xbd, 0xc4, 0xcc, 0x43e, 0x44a, 0x44b, 0x45e];

function undelivered(reason: string): AutomationError {
  return new AutomationError(`The window did not take the message: ${reason}.`);
}

function keepPassword(window: Handle, message: number): void {
  if (REVEALING.includes(message) && contents(window).state === 'password')
    throw new AutomationError('A password box is never read or unmasked.');
}

/** A bad address would crash the other program, and a short buffer this one. */
function checkAddresses(message: number, wParam: MessageArgument, lParam: MessageArgument): void {
  const isAddress = (argument: MessageArgument): boolean => !['number', 'bigint'].includes(typeof argument);
  if (message >= WM_USER && [wParam, lParam].some(isAddress))
    throw new RangeError('Text and bytes reach another program only with messages below WM_USER (0x400).');
  if (
    message === WM_GETTEXT &&
    !(typeof lParam === 'object' && Number(wParam) >= 0 && lParam.byteLength >= Number(wParam) * 2)
  )
    throw new RangeError('WM_GETTEXT needs a buffer of two bytes for each character that wParam asks for.');
}

function toParameter(argument: MessageArgument): MessageParameter {
  if (typeof argument === 'string') return wideString(argument);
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
  checkAddresses(message, wParam, lParam);
  keepPassword(window, message);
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
    keepPassword(window, message);
    if (!deliver(window, message, BigInt.asIntN(64, BigInt(wParam)), BigInt.asIntN(64, BigInt(lParam))))
      throw undelivered(explainError(window, GetLastError()));
  };
}

export const post = queueWith(PostMessageW);
export const notify = queueWith(SendNotifyMessageW);

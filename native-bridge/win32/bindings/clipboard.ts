// What can be learnt of the clipboard without opening it.
import { user32 } from './user32';

export const GetClipboardSequenceNumber = user32.fn('uint32_t __stdcall GetClipboardSequenceNumber()');
export const GetClipboardOwner = user32.fn('uint32_t __stdcall GetClipboardOwner()');
export const CountClipboardFormats = user32.fn('int __stdcall CountClipboardFormats()');

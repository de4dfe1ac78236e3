import type { Clipboard } from '../desktop/clipboard';
import { processOf } from './attributes';
import { CountClipboardFormats, GetClipboardOwner, GetClipboardSequenceNumber } from './bindings/clipboard';

export const clipboard: Clipboard = {
  state: () => ({
    stamp: GetClipboardSequenceNumber(),
    isEmpty: CountClipboardFormats() === 0,
    owner: processOf(GetClipboardOwner()),
    changesUnseen: false,
  }),
};

import type { Handle } from '../../desktop/model';
import { untilNull } from '../bindings/buffers';
import { LAYOUTS, type Field } from './layouts';
import { HEAD, TEXT_OFFSET, type Question } from './questions';

const TTM_GETTEXTW = 0x438;
/** What a tooltip control takes from its program at most. Not every version heeds the size that it is given. */
const INFOTIPSIZE = 1024;
const LAYOUT = LAYOUTS.TTTOOLINFOW;
/** The size up to `lpszText`, which every version accepts. */
export const FIRST_TOOLINFO_SIZE: Field = [40, 56];

/** For a tooltip control, which asks its program if the text is a callback. */
export function tipQuestion(owner: Handle, id: number | bigint): Question<string> {
  return {
    message: TTM_GETTEXTW,
    wParam: INFOTIPSIZE,
    size: TEXT_OFFSET + (INFOTIPSIZE + 1) * 2,
    lay(slot): void {
      slot.setNumber(HEAD, slot.at(FIRST_TOOLINFO_SIZE));
      slot.setPointer(LAYOUT.hwnd, owner);
      slot.setPointer(LAYOUT.uId, id);
      slot.setPointer(LAYOUT.lpszText, slot.address + BigInt(TEXT_OFFSET));
    },
    take: (slot) => untilNull(slot.bytes.subarray(TEXT_OFFSET)),
  };
}

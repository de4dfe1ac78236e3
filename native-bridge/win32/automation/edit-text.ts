import { AutomationError } from '../../interfaces/automation';
import type { Handle, WindowInfo } from '../../model';
import { GetWindowLongW, GWL_STYLE } from '../bindings/user32';
import { WM_SETTEXT } from '../bindings/user32-input';
import { windows } from '../windows';
import { ask, tell } from './ask';

const EM_SETSEL = 0xb1;
const EM_REPLACESEL = 0xc2;
const EM_GETLIMITTEXT = 0xd5;
const ES_MULTILINE = 0x4;
const ES_READONLY = 0x800;

function isEditBox({ kind }: WindowInfo): boolean {
  return kind === 'edit' || kind === 'password';
}

function wide(text: string): Buffer {
  return Buffer.from(`${text}\0`, 'utf16le');
}

function replaceContents(edit: Handle, text: string): void {
  const style = GetWindowLongW(edit, GWL_STYLE);
  if (style & ES_READONLY) throw new AutomationError('The selected box is read-only.');
  const contents = style & ES_MULTILINE ? text.replace(/\r\n?|\n/g, '\r\n') : text;
  const limit = ask(edit, EM_GETLIMITTEXT) >>> 0;
  if (limit > 0 && contents.length > limit) {
    throw new AutomationError(`The selected box holds at most ${limit} characters, and the text is longer.`);
  }
  // After WM_SETTEXT a box of several lines notifies nobody, and no box counts as modified.
  ask(edit, EM_SETSEL, 0, -1);
  tell(edit, EM_REPLACESEL, 1, wide(contents));
}

export function setText(handle: Handle, text: string): void {
  const control = windows.info(handle);
  if (!control) throw new AutomationError('The control is no longer there.');
  const inner = control.kind === 'combo' || control.kind === 'other' ? windows.controls(handle) : [];
  const boxes = [control, ...inner].filter(isEditBox);
  if (boxes[0] && boxes.length === 1) return replaceContents(boxes[0].handle, text);
  if (control.kind === 'combo') throw new AutomationError('This combo box takes no text. Use SelectItem.');
  tell(handle, WM_SETTEXT, 0, wide(text));
}

import { AutomationError } from '../../desktop/automation';
import { KINDS_WITH_ITEMS, type Handle, type WindowInfo } from '../../desktop/model';
import { styleOf } from '../attributes';
import { wideString } from '../bindings/buffers';
import { ES_MULTILINE } from '../bindings/user32';
import { WM_SETTEXT } from '../bindings/user32-input';
import { isScintilla, isScintillaReadOnly, scintillaBytes } from '../scintilla';
import { storedCaption } from '../text';
import { valueClassOf } from '../value-classes';
import { windows } from '../windows';
import { ask, inControlMemory, tell } from './ask';
import { EM_GETLIMITTEXT, ES_READONLY, takesOnlyDigits } from './boxes';

const EM_SETSEL = 0xb1;
const EM_REPLACESEL = 0xc2;
const SCI_SETTEXT = 2181;
const SCI_DOCUMENTEND = 2318;
const WM_GETDLGCODE = 0x87;
/** DLGC_WANTALLKEYS, DLGC_HASSETSEL or DLGC_WANTCHARS. */
const TAKES_TEXT = 0x8c;

function isEditBox({ kind }: WindowInfo): boolean {
  return kind === 'edit' || kind === 'password';
}

export function replaceContents(edit: Handle, text: string): void {
  const style = styleOf(edit);
  if (style & ES_READONLY) throw new AutomationError('The selected box is read-only.');
  if (takesOnlyDigits(edit) && /\P{Nd}/u.test(text))
    throw new AutomationError('The selected box takes only digits.');
  const contents = style & ES_MULTILINE ? text.replace(/\r\n?|\n/g, '\r\n') : text;
  const limit = ask(edit, EM_GETLIMITTEXT) >>> 0;
  if (limit > 0 && contents.length > limit) {
    throw new AutomationError(`The selected box holds at most ${limit} characters, and the text is longer.`);
  }
  // After WM_SETTEXT a box of several lines notifies nobody, and no box counts as modified.
  ask(edit, EM_SETSEL, 0, -1);
  tell(edit, EM_REPLACESEL, 1, wideString(contents));
}

function replaceDocument(editor: Handle, text: string): void {
  if (isScintillaReadOnly(editor)) throw new AutomationError('The selected box is read-only.');
  const bytes = scintillaBytes(editor, text);
  if (!bytes) throw new AutomationError("The document's encoding lacks a character of the text.");
  inControlMemory(editor, bytes.length + 1, (memory) => {
    if (bytes.length > 0) memory.write(bytes);
    tell(editor, SCI_SETTEXT, 0, memory.address);
  });
  // Where an edit box leaves the caret.
  tell(editor, SCI_DOCUMENTEND, 0, 0);
}

/** Every window accepts a caption and reads it back, also one that shows nothing of it. */
function setOwnText({ handle, kind, className, text: caption }: WindowInfo, text: string): void {
  tell(handle, WM_SETTEXT, 0, wideString(text));
  const showsCaption = ['label', 'button', 'checkbox', 'radio', 'group', 'statusbar'].includes(kind);
  if (showsCaption || text === '' || storedCaption(handle) !== text) return;
  if (ask(handle, WM_GETDLGCODE) & TAKES_TEXT) return;
  tell(handle, WM_SETTEXT, 0, wideString(caption));
  const remedy = valueClassOf(className) ? 'SetValue' : 'SendKeys';
  throw new AutomationError(`The selected control takes no text in this way. Use ${remedy}.`);
}

export function setText(handle: Handle, text: string): void {
  const control = windows.info(handle);
  if (!control) throw new AutomationError('The control is no longer there.');
  if (isScintilla(control.className)) return replaceDocument(handle, text);
  const inner = control.kind === 'combo' || control.kind === 'other' ? windows.controls(handle) : [];
  const boxes = [control, ...inner].filter(isEditBox);
  if (boxes[0] && boxes.length === 1) return replaceContents(boxes[0].handle, text);
  if (control.kind === 'combo') throw new AutomationError('This combo box takes no text. Use SelectItem.');
  if (KINDS_WITH_ITEMS.includes(control.kind))
    throw new AutomationError('This control takes no text. Use SelectItem.');
  const valued = valueClassOf(control.className);
  // That one takes its address as a text too.
  if (valued && valued !== 'network address box')
    throw new AutomationError(`A ${valued} takes no text. Use SetValue.`);
  setOwnText(control, text);
}

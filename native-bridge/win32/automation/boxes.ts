// Reads what a box holds, to tell whether typing or a new text took effect.
import { valueBox, type Box } from '../../desktop/feedback';
import type { EditState } from '../../desktop/input-watching';
import type { Handle } from '../../desktop/model';
import { styleOf } from '../attributes';
import { EM_GETSEL, ES_MULTILINE, WM_GETTEXTLENGTH } from '../bindings/user32';
import { kindOf } from '../class-families';
import { sendMessage } from '../messages';
import { isScintilla, isScintillaReadOnly, scintillaSelection } from '../scintilla';
import { className, contents } from '../text';
import { valueClassOf } from '../value-classes';

export const EM_GETLIMITTEXT = 0xd5;
export const TBM_GETPOS = 0x400;
export const ES_READONLY = 0x800;
const ES_NUMBER = 0x2000;
const RICH_EDIT = /Rich(?:Edit|Text)/i;

/** To a rich edit, that style means that its scroll bar stays. */
export function takesOnlyDigits(edit: Handle): boolean {
  return (styleOf(edit) & ES_NUMBER) !== 0 && !RICH_EDIT.test(className(edit));
}

/** From its second version on, a rich edit counts a line's end as one character, but gives two for it. */
function offsetsInRichText(edit: Handle, offsets: number[]): number[] | null {
  const held = contents(edit);
  if (held.state !== 'read') return null;
  return offsets.map((offset) => {
    let shifted = offset;
    for (const { index } of held.text.matchAll(/\r\n/g)) if (index < shifted) shifted++;
    return shifted;
  });
}

/** Through pointers, as the message's own answer ends at 65,535. */
function selectionOf(edit: Handle, name: string): Box['selection'] {
  if (isScintilla(name)) return scintillaSelection(edit);
  const ends = [Buffer.alloc(8), Buffer.alloc(8)];
  if (sendMessage(edit, EM_GETSEL, ends[0], ends[1]) === null) return null;
  const own = ends.map((end) => end.readUInt32LE());
  const countsOne = RICH_EDIT.test(name) && !/^RichEdit$/i.test(name);
  const [start, end] = (countsOne ? offsetsInRichText(edit, own) : own) ?? [];
  return start === undefined || end === undefined ? null : { start, end };
}

export function editState(control: Handle): EditState | null {
  const [name, style] = [className(control), styleOf(control)];
  if (!isScintilla(name) && kindOf(name, style) !== 'edit') return null;
  return {
    multiline: isScintilla(name) || (style & ES_MULTILINE) !== 0,
    selection: selectionOf(control, name),
  };
}

export function readBox(control: Handle): Box | null {
  const name = className(control);
  if (valueClassOf(name) === 'slider') {
    const position = sendMessage(control, TBM_GETPOS);
    return position === null ? null : valueBox('nothing', String(position | 0));
  }
  const style = styleOf(control);
  const kind = kindOf(name, style);
  if (name === '' || !['edit', 'password', 'other'].includes(kind)) return null;
  const held = contents(control);
  if (held.state === 'unreadable' || (held.state === 'read' && held.cut)) return null;
  if (held.state === 'read' && isScintilla(name)) {
    const [selection, readOnly] = [selectionOf(control, name), isScintillaReadOnly(control)];
    return { ...valueBox('text', held.text), selection, readOnly };
  }
  if (held.state === 'read' && kind === 'other')
    return valueClassOf(name) === 'date picker' ? valueBox('date', held.text) : null;

  const text = held.state === 'read' ? held.text : null;
  const length = text?.length ?? sendMessage(control, WM_GETTEXTLENGTH);
  if (length === null) return null;
  return {
    takes: 'text',
    text,
    length,
    selection: selectionOf(control, text === null ? '' : name),
    limit: (sendMessage(control, EM_GETLIMITTEXT) ?? 0) >>> 0 || null,
    readOnly: (style & ES_READONLY) !== 0,
    digitsOnly: takesOnlyDigits(control),
  };
}

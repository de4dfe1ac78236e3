// Reads what a box holds, to tell whether typing or a new text took effect.
import { valueBox, type Box } from '../../desktop/feedback';
import type { Handle } from '../../desktop/model';
import { styleOf } from '../attributes';
import { EM_GETSEL, WM_GETTEXTLENGTH } from '../bindings/user32';
import { kindOf } from '../class-families';
import { sendMessage } from '../messages';
import { className, contents } from '../text';

export const EM_GETLIMITTEXT = 0xd5;
const TBM_GETPOS = 0x400;
export const ES_READONLY = 0x800;
export const ES_NUMBER = 0x2000;

/** Toolkits keep these within their own class names. */
export const DATE_PICKER = /SysDateTimePick32|^TDateTimePicker$/i;
export const SLIDER = /msctls_trackbar32|^TTrackBar$/i;

/** Through pointers, as the message's own answer ends at 65,535. */
function selectionOf(edit: Handle): Box['selection'] {
  const [start, end] = [Buffer.alloc(8), Buffer.alloc(8)];
  if (sendMessage(edit, EM_GETSEL, start, end) === null) return null;
  return { start: start.readUInt32LE(), end: end.readUInt32LE() };
}

export function readBox(control: Handle): Box | null {
  const name = className(control);
  if (SLIDER.test(name)) {
    const position = sendMessage(control, TBM_GETPOS);
    return position === null ? null : valueBox('nothing', String(position | 0));
  }
  const style = styleOf(control);
  const kind = kindOf(name, style);
  if (name === '' || !['edit', 'password', 'other'].includes(kind)) return null;
  const held = contents(control);
  if (held.state === 'unreadable' || (held.state === 'read' && held.cut)) return null;
  if (held.state === 'read' && kind === 'other')
    return DATE_PICKER.test(name) ? valueBox('date', held.text) : null;

  const text = held.state === 'read' ? held.text : null;
  const length = text?.length ?? sendMessage(control, WM_GETTEXTLENGTH);
  if (length === null) return null;
  return {
    takes: 'text',
    text,
    length,
    selection: selectionOf(control),
    limit: (sendMessage(control, EM_GETLIMITTEXT) ?? 0) >>> 0 || null,
    readOnly: (style & ES_READONLY) !== 0,
    digitsOnly: (style & ES_NUMBER) !== 0,
  };
}

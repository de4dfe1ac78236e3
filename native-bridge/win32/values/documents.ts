// How far a document is scrolled. Its scroll bar is no control, and Wine does not tell another process its position.
import type { Handle } from '../../desktop/model';
import { ask } from '../automation/ask';
import { ES_MULTILINE, WS_VSCROLL } from '../bindings/user32';
import { kindOf } from '../class-families';
import { isScintilla } from '../scintilla';
import { className } from '../text';
import type { ValueControl } from './value-control';

const EM_LINESCROLL = 0xb6;
const EM_GETFIRSTVISIBLELINE = 0xce;
const SCI_GETFIRSTVISIBLELINE = 2152;
const SCI_LINESCROLL = 2168;

export function isScrollingDocument(name: string, style: number): boolean {
  const isDocument = isScintilla(name) || (kindOf(name, style) === 'edit' && (style & ES_MULTILINE) !== 0);
  return isDocument && (style & WS_VSCROLL) !== 0;
}

/** Counting from 1. */
function topLine(editor: Handle): number {
  return ask(editor, isScintilla(className(editor)) ? SCI_GETFIRSTVISIBLELINE : EM_GETFIRSTVISIBLELINE) + 1;
}

export const scrollingDocument: ValueControl = {
  read: (editor) => ({ type: 'line', text: `Line ${topLine(editor)}` }),
  write(editor, text) {
    const message = isScintilla(className(editor)) ? SCI_LINESCROLL : EM_LINESCROLL;
    ask(editor, message, 0, Number(text.slice('Line '.length)) - topLine(editor));
  },
};

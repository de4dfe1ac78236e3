// Scintilla, the editor of Notepad++ and many others. Its WM_GETTEXT gives bytes in old versions and cuts the
// text short in some later ones, so its own messages are used. They count in bytes, at addresses of its process.
import type { Contents, Handle } from '../desktop/model';
import { wideText } from './bindings/buffers';
import { MultiByteToWideChar, TranslateCharsetInfo, WideCharToMultiByte } from './bindings/code-pages';
import { sendMessage, whyMessageFailed } from './messages';
import { withRemoteMemory } from './remote-memory';

const SCI_GETLENGTH = 2006;
const SCI_GETEOLMODE = 2030;
const SCI_GETCODEPAGE = 2137;
const SCI_GETREADONLY = 2140;
const SCI_GETSELECTIONSTART = 2143;
const SCI_GETSELECTIONEND = 2145;
const SCI_GETTEXT = 2182;
const SCI_STYLEGETCHARACTERSET = 2490;
const DEFAULT_STYLE = 32;
const LINE_ENDS = ['\r\n', '\r', '\n'];
const CP_UTF8 = 65001;
const TCI_SRCCHARSET = 1;
const LONGEST_DOCUMENT = 1_000_000;

export function isScintilla(className: string): boolean {
  return /^(?:T?Scintilla|WindowsForms\d+\.Scintilla\..*)$/i.test(className);
}

/** 0 stands for the system's. */
function codePageOf(editor: Handle): number {
  const own = sendMessage(editor, SCI_GETCODEPAGE);
  if (own) return own;
  const info = new Uint32Array(8);
  const characterSet = sendMessage(editor, SCI_STYLEGETCHARACTERSET, DEFAULT_STYLE) ?? 0;
  return TranslateCharsetInfo(characterSet, info, TCI_SRCCHARSET) ? (info[1] ?? 0) : 0;
}

function decode(bytes: Buffer, codePage: number): string {
  if (codePage === CP_UTF8 || bytes.length === 0) return bytes.toString('utf8');
  const buffer = Buffer.alloc(bytes.length * 2);
  return wideText(buffer, MultiByteToWideChar(codePage, 0, bytes, bytes.length, buffer, bytes.length));
}

/** Null when it does not answer. */
function firstBytes(editor: Handle, count: number): Buffer | null {
  if (count === 0) return Buffer.alloc(0);
  // Up to version 5.1.4 the size includes the closing null, and after that it does not.
  return withRemoteMemory(editor, count + 2, (memory) =>
    sendMessage(editor, SCI_GETTEXT, count + 1, memory.address) === null ? null : memory.read(count),
  );
}

export function scintillaContents(editor: Handle): Contents {
  const length = sendMessage(editor, SCI_GETLENGTH);
  if (length === null) return { state: 'unreadable', reason: whyMessageFailed() };
  const bytes = firstBytes(editor, Math.min(length, LONGEST_DOCUMENT));
  if (!bytes) return { state: 'unreadable', reason: 'its program is busy, or has higher rights' };
  return { state: 'read', text: decode(bytes, codePageOf(editor)), cut: length > LONGEST_DOCUMENT };
}

/** As offsets into its contents. */
export function scintillaSelection(editor: Handle): { start: number; end: number } | null {
  const [start, end] = [sendMessage(editor, SCI_GETSELECTIONSTART), sendMessage(editor, SCI_GETSELECTIONEND)];
  const bytes = start === null || end === null || end > LONGEST_DOCUMENT ? null : firstBytes(editor, end);
  if (!bytes) return null;
  const codePage = codePageOf(editor);
  return {
    start: decode(bytes.subarray(0, start ?? 0), codePage).length,
    end: decode(bytes, codePage).length,
  };
}

export function isScintillaReadOnly(editor: Handle): boolean {
  return !!sendMessage(editor, SCI_GETREADONLY);
}

/** With the document's own line ends. Null when its encoding lacks one of the characters. */
export function scintillaBytes(editor: Handle, text: string): Buffer | null {
  const lines = text.replace(/\r\n?|\n/g, LINE_ENDS[sendMessage(editor, SCI_GETEOLMODE) ?? 0] ?? '\r\n');
  const codePage = codePageOf(editor);
  if (codePage === CP_UTF8 || lines === '') return Buffer.from(lines);
  const [wide, buffer] = [Buffer.from(lines, 'utf16le'), Buffer.alloc(lines.length * 4)];
  const size = WideCharToMultiByte(codePage, 0, wide, lines.length, buffer, buffer.length, null, null);
  const bytes = buffer.subarray(0, size);
  return decode(bytes, codePage) === lines ? bytes : null;
}

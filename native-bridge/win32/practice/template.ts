// Lays out a DLGTEMPLATE. Windows then sees to fonts, scaling, tab order and the Enter and Esc keys.
import { wideString } from '../bindings/buffers';
import { WS_EX_TOPMOST, WS_VISIBLE, WS_VSCROLL } from '../bindings/user32';

const VISIBLE_CHILD = 0x50000000;
const WS_BORDER = 0x800000;
const WS_TABSTOP = 0x10000;
const ES_AUTOHSCROLL = 0x80;
const ES_PASSWORD = 0x20;
const SS_NOPREFIX = 0x80;
const BS_DEFPUSHBUTTON = 0x1;
const BS_AUTOCHECKBOX = 0x3;
const CBS_DROPDOWNLIST = 0x3;
const POPUP_WITH_CAPTION = 0x80c80000;
const DS_SETFONT = 0x40;
const DS_MODALFRAME = 0x80;
const DS_SETFOREGROUND = 0x200;
const DIALOG_STYLE = POPUP_WITH_CAPTION | WS_VISIBLE | DS_SETFONT | DS_MODALFRAME | DS_SETFOREGROUND;

const KINDS = {
  label: ['Static', 0],
  text: ['Static', SS_NOPREFIX],
  edit: ['Edit', WS_TABSTOP | WS_BORDER | ES_AUTOHSCROLL],
  password: ['Edit', WS_TABSTOP | WS_BORDER | ES_AUTOHSCROLL | ES_PASSWORD],
  combo: ['ComboBox', WS_TABSTOP | WS_VSCROLL | CBS_DROPDOWNLIST],
  checkbox: ['Button', WS_TABSTOP | BS_AUTOCHECKBOX],
  button: ['Button', WS_TABSTOP],
  defaultButton: ['Button', WS_TABSTOP | BS_DEFPUSHBUTTON],
} as const;

/** In dialog units, which scale with the font. */
type Box = [x: number, y: number, width: number, height: number];

export interface ControlLayout {
  kind: keyof typeof KINDS;
  box: Box;
  id?: number;
  text?: string;
}

export interface DialogLayout {
  title: string;
  /** Relative to the owner, if there is one. */
  box: Box;
  controls: ControlLayout[];
  onTop?: boolean;
}

function words(...values: number[]): Buffer {
  return Buffer.from(Uint16Array.from(values).buffer);
}

function styleWords(style: number, exStyle: number = 0): Buffer {
  return words(style, style >>> 16, exStyle, 0);
}

/** Each record starts on a multiple of four bytes. */
function record(...parts: Buffer[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return Buffer.concat(parts, Math.ceil(length / 4) * 4);
}

function controlRecord({ kind, box, id = -1, text = '' }: ControlLayout): Buffer {
  const [className, style] = KINDS[kind];
  return record(
    styleWords(VISIBLE_CHILD | style),
    words(...box, id),
    wideString(className),
    wideString(text),
    words(0),
  );
}

export function dialogTemplate({ title, box, controls, onTop }: DialogLayout): Buffer {
  const [noMenu, standardClass, pointSize] = [0, 0, 9];
  const header = record(
    styleWords(DIALOG_STYLE, onTop ? WS_EX_TOPMOST : 0),
    words(controls.length, ...box, noMenu, standardClass),
    wideString(title),
    words(pointSize),
    wideString('MS Shell Dlg'),
  );
  return Buffer.concat([header, ...controls.map(controlRecord)]);
}

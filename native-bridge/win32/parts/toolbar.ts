import type { Rect } from '../../geometry';
import { parentOf } from '../attributes';
import { isWine } from '../automation/wine';
import { untilNull } from '../bindings/buffers';
import { IsWindow, toHandle } from '../bindings/user32';
import { className } from '../text';
import type { Control } from './control';
import { LAYOUTS } from './layouts';
import { keysByName, range, statesOf, withoutMnemonic, type Family, type Piece } from './piece';
import { rectQuestion, type Question } from './questions';
import { tipQuestion } from './tooltips';

export const TB_GETBUTTON = 0x417;
export const TB_BUTTONCOUNT = 0x418;
const TB_GETITEMRECT = 0x41d;
const TB_GETTOOLTIPS = 0x423;
export const TB_GETBUTTONTEXTW = 0x44b;
const TB_GETEXTENDEDSTYLE = 0x455;
const TB_GETITEMDROPDOWNRECT = 0x467;
const TBSTYLE_EX_DRAWDDARROWS = 0x1;
const TBSTATE_CHECKED = 0x1;
export const TBSTATE_ENABLED = 0x4;
const TBSTATE_HIDDEN = 0x8;
export const BTNS_SEP = 0x1;
const BTNS_CHECK = 0x2;
const BTNS_DROPDOWN = 0x8;
const BTNS_NOPREFIX = 0x20;
const BTNS_WHOLEDROPDOWN = 0x80;
/** Where a toolbar does not tell. It is Wine's, and Windows draws none narrower. */
const ARROW_WIDTH = 11;
const NO_STRING = -1;
const MOST_BUTTONS = 500;
/** The message takes no buffer size, and a text may grow between the two questions. */
const SPARE_CHARACTERS = 256;
const LONGEST_TEXT = 0x7fff;
/** What holds Explorer's notification icons: those on the taskbar, and the hidden ones. */
const TRAY_CLASSES = ['SysPager', 'NotifyIconOverflowWindow'];

interface Button {
  index: number;
  id: number;
  state: number;
  style: number;
  mayHaveText: boolean;
}

function buttonQuestion(index: number): Question<Button> {
  const { size, idCommand, fsState, fsStyle, iString } = LAYOUTS.TBBUTTON;
  return {
    message: TB_GETBUTTON,
    wParam: index,
    size: Math.max(...size),
    take: (slot) => ({
      index,
      id: slot.number(idCommand),
      state: slot.number(fsState) & 0xff,
      style: slot.number(fsStyle) & 0xff,
      mayHaveText: slot.number(iString) !== NO_STRING,
    }),
  };
}

function captionsOf(control: Control, buttons: Button[]): Map<Button, string> {
  const captioned = buttons
    .filter(({ mayHaveText }) => mayHaveText)
    .map((button) => ({ button, length: control.ask(TB_GETBUTTONTEXTW, button.id, 0) }))
    .filter(({ length }) => length > 0 && length < LONGEST_TEXT);
  return new Map(
    control.askAll(
      captioned.map(({ button, length }): Question<[Button, string]> => ({
        message: TB_GETBUTTONTEXTW,
        wParam: button.id,
        size: (length + SPARE_CHARACTERS) * 2,
        take: ({ bytes }) => [
          button,
          button.style & BTNS_NOPREFIX ? untilNull(bytes) : withoutMnemonic(untilNull(bytes)),
        ],
      })),
    ),
  );
}

function tipsOf(control: Control, buttons: Button[]): string[] {
  const tooltips = toHandle(control.ask(TB_GETTOOLTIPS));
  const questions = buttons.map(({ id }) => tipQuestion(control.handle, id));
  return IsWindow(tooltips) ? control.askAll(questions, tooltips) : [];
}

/** Of a split button, whose two halves do different things. */
function arrowOf(control: Control, { index, style }: Button, rect: Rect): Rect | null {
  if ((style & (BTNS_DROPDOWN | BTNS_WHOLEDROPDOWN)) !== BTNS_DROPDOWN) return null;
  if (!(control.ask(TB_GETEXTENDEDSTYLE) & TBSTYLE_EX_DRAWDDARROWS)) return null;
  const [told] = isWine() ? [] : control.askAll([rectQuestion(TB_GETITEMDROPDOWNRECT, index)]);
  const width = Math.min(told && told.width > 0 ? told.width : ARROW_WIDTH, rect.width - 1);
  return { ...rect, x: rect.x + rect.width - width, width };
}

function read(control: Control): Piece[] {
  const count = Math.min(control.ask(TB_BUTTONCOUNT), MOST_BUTTONS);
  const buttons = control
    .askAll(range(0, count).map(buttonQuestion))
    .filter(({ style, state }) => !(style & BTNS_SEP) && !(state & TBSTATE_HIDDEN));
  const rects = control.askAll(buttons.map(({ index }) => rectQuestion(TB_GETITEMRECT, index)));
  const [captions, tips] = [captionsOf(control, buttons), tipsOf(control, buttons)];
  const isTray = TRAY_CLASSES.includes(className(parentOf(control.handle)));
  const keys = keysByName(buttons.map(({ id }) => String(id)));

  return buttons.flatMap((button, at): Piece[] => {
    const [rect, key = '', caption = '', tip = ''] = [rects[at], keys[at], captions.get(button), tips[at]];
    if (!rect) return [];
    const [name, place, disabled] = [caption || tip, at + 1, !(button.state & TBSTATE_ENABLED)];
    if (isTray)
      return [
        { key, role: 'push button', name, states: [], part: { type: 'trayIcon', place, label: name }, rect },
      ];
    const arrow = arrowOf(control, button, rect);
    return [
      {
        key,
        role: button.style & BTNS_CHECK ? 'check box' : 'push button',
        name,
        states: statesOf({ checked: button.state & TBSTATE_CHECKED }),
        part: { type: 'tool', place, commandId: button.id >>> 0, ...(tip && { label: tip }) },
        rect: { ...rect, width: rect.width - (arrow?.width ?? 0) },
        disabled,
        children: arrow
          ? [
              {
                key: 'arrow',
                role: 'drop down button',
                name: '',
                states: [],
                part: { type: 'arrow', place: 1 },
                rect: arrow,
                disabled,
              },
            ]
          : [],
      },
    ];
  });
}

export const toolbar: Family = { read };

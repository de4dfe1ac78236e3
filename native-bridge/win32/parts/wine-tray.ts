// Wine's notification area is no toolbar. Each icon has a tooltip control of its own, which tells its text and
// its place: a window of its own on an X11 desktop, or a square of the taskbar on a virtual one.
import type { Handle, Rect } from '../../desktop/model';
import { processOf } from '../attributes';
import { toHandle } from '../bindings/user32';
import { findWindows } from '../find-windows';
import type { Control } from './control';
import { LAYOUTS } from './layouts';
import type { Family, Piece } from './piece';
import { HEAD, type Question } from './questions';
import { FIRST_TOOLINFO_SIZE, tipQuestion } from './tooltips';

const TTM_ENUMTOOLSW = 0x43a;
const TTF_IDISHWND = 0x1;
/** A balloon has it. */
const TTF_TRACK = 0x20;

interface Tool {
  owner: Handle;
  id: bigint;
  flags: number;
  rect: Rect;
}

const { size, hwnd, uId, uFlags, rect } = LAYOUTS.TTTOOLINFOW;
const FIRST_TOOL: Question<Tool | null> = {
  message: TTM_ENUMTOOLSW,
  wParam: 0,
  needsResult: true,
  size: Math.max(...size),
  lay: (slot) => slot.setNumber(HEAD, slot.at(FIRST_TOOLINFO_SIZE)),
  take: (slot, result) =>
    result | 0
      ? {
          owner: toHandle(slot.pointer(hwnd)),
          id: slot.pointer(uId),
          flags: slot.number(uFlags),
          rect: slot.rect(rect),
        }
      : null,
};

function read(control: Control): Piece[] {
  const pid = processOf(control.handle);
  return findWindows(0, 'tooltips_class32')
    .filter((tooltips) => processOf(tooltips) === pid)
    .flatMap((tooltips) => {
      const [tool] = control.askAll([FIRST_TOOL], tooltips);
      if (tool?.owner !== control.handle || tool.flags & TTF_TRACK) return [];
      const [name = ''] = control.askAll([tipQuestion(tool.owner, tool.id)], tooltips);
      return { key: String(tooltips), name, rect: tool.flags & TTF_IDISHWND ? control.client : tool.rect };
    })
    .filter((icon) => icon.rect.width > 0)
    .sort((a, b) => a.rect.x - b.rect.x)
    .map((icon, at): Piece => ({
      ...icon,
      role: 'push button',
      states: [],
      part: { type: 'trayIcon', place: at + 1, label: icon.name },
    }));
}

export const wineTray: Family = { read };

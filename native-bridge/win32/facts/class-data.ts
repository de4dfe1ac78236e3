// What Windows keeps about a window and its class. None of it needs the window's program.
import type { ClassData, ExtraBytes, WindowData } from '../../desktop/window-facts';
import type { Handle } from '../../desktop/model';
import { GetDpiForWindow } from '../bindings/painting';
import { GetWindowLongW, GetWindowThreadProcessId, IsWindow, user32 } from '../bindings/user32';
import {
  AreDpiAwarenessContextsEqual,
  GetClassLongPtrW,
  GetClassLongW,
  GetWindowDpiAwarenessContext,
} from '../bindings/user32-facts';
import { GetMenu } from '../bindings/user32-input';
import { GetWindowLongPtrW, IsWindowUnicode } from '../bindings/user32-management';
import { rootOf } from '../placement';
import { className } from '../text';
import { CLASS } from './system-styles';

const OF_CLASS = {
  background: -10,
  cursor: -12,
  icon: -14,
  module: -16,
  windowBytes: -18,
  classBytes: -20,
  procedure: -24,
  style: -26,
  atom: -32,
  smallIcon: -34,
};
const OF_WINDOW = { procedure: -4, instance: -6, userData: -21 };

const MOST_EXTRA_BYTES = 256;

/** By index. A class names one as its background by that index plus one. */
const SYSTEM_COLORS = `SCROLLBAR BACKGROUND ACTIVECAPTION INACTIVECAPTION MENU WINDOW WINDOWFRAME MENUTEXT
  WINDOWTEXT CAPTIONTEXT ACTIVEBORDER INACTIVEBORDER APPWORKSPACE HIGHLIGHT HIGHLIGHTTEXT BTNFACE BTNSHADOW
  GRAYTEXT BTNTEXT INACTIVECAPTIONTEXT BTNHIGHLIGHT 3DDKSHADOW 3DLIGHT INFOTEXT INFOBK`.split(/\s+/);

/** The contexts -1 to -5. */
const DPI_AWARENESS = [
  'unaware',
  'system aware',
  'per monitor',
  'per monitor, version 2',
  'unaware, GDI scaled',
];

function hex(value: number | bigint): string {
  return `0x${value.toString(16).toUpperCase()}`;
}

function pointer(value: number | bigint): string | null {
  return value ? hex(value) : null;
}

/** In 32-bit words, because a pointer-sized read fails on the last four bytes. */
function extraBytes(size: number, read: (offset: number) => number): ExtraBytes {
  const length = Math.min(size, MOST_EXTRA_BYTES) >> 2;
  return {
    size,
    words: Array.from({ length }, (_, index) => ({ offset: index * 4, value: hex(read(index * 4)) })),
  };
}

export function classData(window: Handle): ClassData | null {
  const style = GetClassLongW(window, OF_CLASS.style);
  const background = GetClassLongPtrW(window, OF_CLASS.background);
  const color = SYSTEM_COLORS[Number(background) - 1];
  const data: ClassData = {
    name: className(window),
    atom: GetClassLongW(window, OF_CLASS.atom),
    style,
    styleNames: CLASS.flags.filter(({ value }) => style & value).map(({ name }) => name),
    procedure: pointer(GetClassLongPtrW(window, OF_CLASS.procedure)),
    module: pointer(GetClassLongPtrW(window, OF_CLASS.module)),
    icon: pointer(GetClassLongPtrW(window, OF_CLASS.icon)),
    smallIcon: pointer(GetClassLongPtrW(window, OF_CLASS.smallIcon)),
    cursor: pointer(GetClassLongPtrW(window, OF_CLASS.cursor)),
    background: pointer(background),
    backgroundName: color ? `COLOR_${color}` : null,
    extra: extraBytes(GetClassLongW(window, OF_CLASS.classBytes), (offset) => GetClassLongW(window, offset)),
  };
  return IsWindow(window) ? data : null;
}

function dpiOf(window: Handle): Pick<WindowData, 'dpi' | 'dpiAwareness'> {
  // All three calls came with Windows 10, version 1607.
  if (!user32.has('GetDpiForWindow')) return { dpi: null, dpiAwareness: null };
  const context = GetWindowDpiAwarenessContext(window);
  return {
    dpi: GetDpiForWindow(window) || null,
    dpiAwareness: DPI_AWARENESS.find((_, index) => AreDpiAwarenessContextsEqual(context, -1 - index)) ?? null,
  };
}

export function windowData(window: Handle): WindowData | null {
  const data: WindowData = {
    threadId: GetWindowThreadProcessId(window, null),
    unicode: IsWindowUnicode(window) !== 0,
    procedure: pointer(GetWindowLongPtrW(window, OF_WINDOW.procedure)),
    instance: pointer(GetWindowLongPtrW(window, OF_WINDOW.instance)),
    userData: hex(GetWindowLongPtrW(window, OF_WINDOW.userData)),
    // A control keeps its ID in the same place.
    menu: rootOf(window) === window ? pointer(GetMenu(window)) : null,
    ...dpiOf(window),
    extra: extraBytes(GetClassLongW(window, OF_CLASS.windowBytes), (offset) =>
      GetWindowLongW(window, offset),
    ),
  };
  return IsWindow(window) ? data : null;
}

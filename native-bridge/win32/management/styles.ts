import type { RawStyles } from '../../desktop/window-management';
import type { Handle } from '../../desktop/model';
import { exStyleOf, styleOf } from '../attributes';
import {
  GWL_EXSTYLE,
  GWL_STYLE,
  IsWindow,
  WS_DISABLED,
  WS_EX_TOPMOST,
  WS_THICKFRAME,
  WS_VISIBLE,
} from '../bindings/user32';
import { SWP_NOACTIVATE } from '../bindings/user32-hooks';
import { SW_HIDE, SW_SHOWNA } from '../bindings/user32-input';
import { InvalidateRect, WS_CAPTION } from '../bindings/user32-management';
import { kindOf } from '../class-families';
import { className } from '../text';
import { change, refusal, SWP_FRAMECHANGED, SWP_NOMOVE, SWP_NOSIZE, SWP_NOZORDER } from './change';
import { setTopmost } from './stacking';

const FRAME = WS_CAPTION | WS_THICKFRAME;
/** WS_EX_DLGMODALFRAME, WS_EX_WINDOWEDGE, WS_EX_CLIENTEDGE and WS_EX_STATICEDGE. */
const EDGES = 0x20301;

/** What we took from each window, so that a dialog does not come back with a sizing border. */
const removedFrames = new Map<Handle, RawStyles>();

export function styles(window: Handle): RawStyles | null {
  const read = { style: styleOf(window), exStyle: exStyleOf(window) };
  return IsWindow(window) ? read : null;
}

export function requireStyles(window: Handle): RawStyles {
  const read = styles(window);
  if (!read) throw refusal('the window is gone');
  return read;
}

export function setVisible(window: Handle, visible: boolean): void {
  change('ShowWindow', window, visible ? SW_SHOWNA : SW_HIDE);
}

export function setEnabled(window: Handle, enabled: boolean): void {
  change('EnableWindow', window, Number(enabled));
}

/** Without its style a password box would pass for an edit box, whose caption is read. */
export function keepPasswordStyle(window: Handle, style: number): void {
  const isPassword = (bits: number): boolean => kindOf(className(window), bits) === 'password';
  if (isPassword(requireStyles(window).style) && !isPassword(style))
    throw refusal('a password box stays one');
}

export function setStyles(window: Handle, wanted: Partial<RawStyles>): void {
  const before = requireStyles(window);
  const { style = before.style, exStyle = before.exStyle } = wanted;
  keepPasswordStyle(window, style);
  // Written as bits, these three would only say that the window had changed.
  if ((style ^ before.style) & WS_VISIBLE) setVisible(window, (style & WS_VISIBLE) !== 0);
  if ((style ^ before.style) & WS_DISABLED) setEnabled(window, (style & WS_DISABLED) === 0);
  if ((exStyle ^ before.exStyle) & WS_EX_TOPMOST) setTopmost(window, (exStyle & WS_EX_TOPMOST) !== 0);
  if (wanted.style !== undefined) change('SetWindowLongPtrW', window, GWL_STYLE, style >>> 0);
  if (wanted.exStyle !== undefined) change('SetWindowLongPtrW', window, GWL_EXSTYLE, exStyle >>> 0);
  const onlyFrame = SWP_FRAMECHANGED | SWP_NOMOVE | SWP_NOSIZE | SWP_NOZORDER | SWP_NOACTIVATE;
  change('SetWindowPos', window, 0, 0, 0, 0, 0, onlyFrame);
  InvalidateRect(window, null, 1);
}

export function isBorderless(style: number): boolean {
  return (style & FRAME) === 0;
}

export function setBorderless(window: Handle, borderless: boolean): void {
  const { style, exStyle } = requireStyles(window);
  if (isBorderless(style) === borderless) return;
  for (const other of removedFrames.keys()) if (!IsWindow(other)) removedFrames.delete(other);
  if (borderless) {
    setStyles(window, { style: style & ~FRAME, exStyle: exStyle & ~EDGES });
    removedFrames.set(window, { style: style & FRAME, exStyle: exStyle & EDGES });
  } else {
    const removed = removedFrames.get(window) ?? { style: FRAME, exStyle: 0 };
    setStyles(window, { style: style | removed.style, exStyle: exStyle | removed.exStyle });
  }
}

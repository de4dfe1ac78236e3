import koffi from 'koffi';
import type { Win32Windows, WindowProperty } from '../../desktop/window-management';
import type { Handle } from '../../desktop/model';
import type { Word } from '../bindings/c-types';
import { callbackType, withCallback } from '../bindings/callbacks';
import { GetLastError } from '../bindings/kernel32';
import { GetWindowLongW, GWL_EXSTYLE, GWL_STYLE } from '../bindings/user32';
import {
  EnumPropsExW,
  GetWindowLongPtrW,
  IsWindowUnicode,
  RemovePropW,
  SetPropW,
} from '../bindings/user32-management';
import { findWindows } from '../find-windows';
import { change, explainError, refusal } from './change';
import { layering, setLayering } from './layering';
import { notify, post, send } from './messaging';
import { keepPasswordStyle, requireStyles, setStyles, styles } from './styles';

const HWND_MESSAGE = -3;
const LAST_ATOM = 0xffffn;
const PROPERTY_CALLBACK = callbackType('int', ['intptr_t', 'uintptr_t', 'uintptr_t', 'uintptr_t']);

function properties(window: Handle): WindowProperty[] {
  const found: WindowProperty[] = [];
  const onProperty = (_window: Word, key: Word, value: Word): number => {
    const name = BigInt(key) <= LAST_ATOM ? `#${key}` : koffi.decode.string16(BigInt(key));
    return found.push({ name, value: BigInt(value) });
  };
  withCallback(PROPERTY_CALLBACK, onProperty, (callback) => EnumPropsExW(window, callback, 0));
  return found;
}

function setProperty(window: Handle, name: string, value: bigint | null): void {
  requireStyles(window);
  if (value === null) RemovePropW(window, name);
  else if (!SetPropW(window, name, BigInt.asUintN(64, value)))
    throw refusal(explainError(window, GetLastError()));
}

export const win32Windows: Win32Windows = {
  styles,
  setStyles,
  windowLong: (window: Handle, index: number): bigint =>
    // The styles would come back with their top bit spread over the upper half.
    BigInt(
      index === GWL_STYLE || index === GWL_EXSTYLE
        ? GetWindowLongW(window, index)
        : GetWindowLongPtrW(window, index),
    ),
  setWindowLong(window: Handle, index: number, value: bigint): void {
    if (index === GWL_STYLE) keepPasswordStyle(window, Number(BigInt.asUintN(32, value)));
    change('SetWindowLongPtrW', window, index, BigInt.asUintN(64, value));
  },
  isUnicode: (window: Handle): boolean => IsWindowUnicode(window) !== 0,
  messageOnlyHandles: (): Handle[] => findWindows(HWND_MESSAGE, null),
  transparentColor: (window: Handle): number | null => layering(window).color,
  setTransparentColor: (window: Handle, color: number | null): void => setLayering(window, { color }),
  properties,
  setProperty,
  send,
  post,
  notify,
};

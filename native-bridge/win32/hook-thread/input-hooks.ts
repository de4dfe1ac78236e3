import type { Disposer } from '../../desktop/monitoring';
import type { Structure } from '../bindings/buffers';
import { callbackType } from '../bindings/callbacks';
import { GetLastError, GetModuleHandleW } from '../bindings/kernel32';
import {
  CallNextHookEx,
  HC_ACTION,
  KBDLLHOOKSTRUCT,
  MSLLHOOKSTRUCT,
  SetWindowsHookExW,
  UnhookWindowsHookEx,
  WH_KEYBOARD_LL,
  WH_MOUSE_LL,
  WM_KEYDOWN,
  WM_SYSKEYDOWN,
  type KeyboardHookData,
  type MouseHookData,
} from '../bindings/user32-hooks';
import { OWN_INPUT_STAMP } from '../input/own-input';
import { lastingCallbacks } from './lasting-callback';

/** 'take' keeps the event from its program. All input on the desktop waits for the answer. */
export type Verdict = 'pass' | 'take';

const HOOK_CALLBACK = callbackType('intptr_t', ['int', 'uintptr_t', 'void *']);

const passOn = (code: number, message: number, address: bigint): number | bigint =>
  CallNextHookEx(0, code, message, address);
const lendCallback = lastingCallbacks(HOOK_CALLBACK, passOn);

/** Input that Casement sent is passed on unseen; input that other programs inject is the user's. */
function hook<Data extends { dwExtraInfo: number | bigint }>(
  kind: number,
  layout: Structure<Data>,
  handle: (message: number, data: Data) => Verdict,
): Disposer {
  const callback = lendCallback((code, message, address) => {
    if (code === HC_ACTION) {
      const data = layout.decode(address);
      if (data.dwExtraInfo !== OWN_INPUT_STAMP && handle(message, data) === 'take') return 1;
    }
    return passOn(code, message, address);
  });
  const installed = SetWindowsHookExW(kind, callback.address, GetModuleHandleW(null), 0);
  if (!installed) {
    const code = GetLastError();
    callback.giveBack();
    throw new Error(`Windows refused to let Casement watch the keyboard and mouse (error ${code}).`);
  }
  return (): void => {
    UnhookWindowsHookEx(installed);
    callback.giveBack();
  };
}

export function hookKeyboard(handle: (isDown: boolean, key: KeyboardHookData) => Verdict): Disposer {
  return hook(WH_KEYBOARD_LL, KBDLLHOOKSTRUCT, (message, key) =>
    handle(message === WM_KEYDOWN || message === WM_SYSKEYDOWN, key),
  );
}

/** Both or neither. */
export function hookMouseAndKeyboard(
  onMouse: (message: number, mouse: MouseHookData) => Verdict,
  onKey: Parameters<typeof hookKeyboard>[0],
): Disposer {
  const unhookMouse = hook(WH_MOUSE_LL, MSLLHOOKSTRUCT, onMouse);
  try {
    const unhookKeyboard = hookKeyboard(onKey);
    return (): void => {
      unhookMouse();
      unhookKeyboard();
    };
  } catch (error) {
    unhookMouse();
    throw error;
  }
}

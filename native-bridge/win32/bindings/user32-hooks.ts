// What the hook thread needs of user32: its message loop, its hooks and its own windows.
import { structure } from './buffers';
import { user32 } from './user32';

export const WM_KEYDOWN = 0x100;
export const WM_SYSKEYDOWN = 0x104;
export const WM_LBUTTONDOWN = 0x201;
export const WM_LBUTTONUP = 0x202;
export const WM_RBUTTONDOWN = 0x204;
export const WM_RBUTTONUP = 0x205;
export const WHEEL_DELTA = 120;
export const PM_REMOVE = 0x1;
export const QS_ALLINPUT = 0x1cff;
export const MWMO_INPUTAVAILABLE = 0x4;

export const WH_KEYBOARD_LL = 13;
export const WH_MOUSE_LL = 14;
export const HC_ACTION = 0;

export const EVENT_SYSTEM_FOREGROUND = 0x3;
export const EVENT_OBJECT_CREATE = 0x8000;
export const EVENT_OBJECT_DESTROY = 0x8001;
export const EVENT_OBJECT_SHOW = 0x8002;
export const EVENT_OBJECT_HIDE = 0x8003;
export const EVENT_OBJECT_FOCUS = 0x8005;
export const EVENT_OBJECT_STATECHANGE = 0x800a;
export const EVENT_OBJECT_NAMECHANGE = 0x800c;
export const OBJID_WINDOW = 0;
export const OBJID_CLIENT = -4;
export const WINEVENT_SKIPOWNPROCESS = 0x2;

export const HWND_TOP = 0;
export const HWND_TOPMOST = -1;
export const SWP_NOACTIVATE = 0x10;
export const SWP_SHOWWINDOW = 0x40;
export const LWA_ALPHA = 0x2;

export const MSG = structure({
  hwnd: 'intptr_t',
  message: 'uint32_t',
  wParam: 'uintptr_t',
  lParam: 'intptr_t',
  time: 'uint32_t',
  x: 'int32_t',
  y: 'int32_t',
});

export const KBDLLHOOKSTRUCT = structure({
  vkCode: 'uint32_t',
  scanCode: 'uint32_t',
  flags: 'uint32_t',
  time: 'uint32_t',
  dwExtraInfo: 'uintptr_t',
});
export type KeyboardHookData = ReturnType<typeof KBDLLHOOKSTRUCT.decode>;

export const MSLLHOOKSTRUCT = structure({
  x: 'int32_t',
  y: 'int32_t',
  mouseData: 'uint32_t',
  flags: 'uint32_t',
  time: 'uint32_t',
  dwExtraInfo: 'uintptr_t',
});
export type MouseHookData = ReturnType<typeof MSLLHOOKSTRUCT.decode>;

export const WNDCLASSW = structure({
  style: 'uint32_t',
  lpfnWndProc: 'uintptr_t',
  cbClsExtra: 'int32_t',
  cbWndExtra: 'int32_t',
  hInstance: 'intptr_t',
  hIcon: 'intptr_t',
  hCursor: 'intptr_t',
  hbrBackground: 'intptr_t',
  lpszMenuName: 'uintptr_t',
  lpszClassName: 'uintptr_t',
});

export const MsgWaitForMultipleObjectsEx = user32.fn(
  'uint32_t __stdcall MsgWaitForMultipleObjectsEx(uint32_t count, void *handles, uint32_t timeout, uint32_t wakeMask, uint32_t flags)',
);
export const PeekMessageW = user32.fn(
  'int __stdcall PeekMessageW(void *message, intptr_t window, uint32_t first, uint32_t last, uint32_t flags)',
);
export const DispatchMessageW = user32.fn('intptr_t __stdcall DispatchMessageW(void *message)');
export const PostThreadMessageW = user32.fn(
  'int __stdcall PostThreadMessageW(uint32_t threadId, uint32_t message, uintptr_t wParam, intptr_t lParam)',
);

export const SetWindowsHookExW = user32.fn(
  'intptr_t __stdcall SetWindowsHookExW(int kind, void *callback, intptr_t module, uint32_t threadId)',
);
export const UnhookWindowsHookEx = user32.fn('int __stdcall UnhookWindowsHookEx(intptr_t hook)');
export const CallNextHookEx = user32.fn(
  'intptr_t __stdcall CallNextHookEx(intptr_t hook, int code, uintptr_t message, void *data)',
);
export const SetWinEventHook = user32.fn(
  'intptr_t __stdcall SetWinEventHook(uint32_t first, uint32_t last, intptr_t module, void *callback, uint32_t pid, uint32_t thread, uint32_t flags)',
);
export const UnhookWinEvent = user32.fn('int __stdcall UnhookWinEvent(intptr_t hook)');
export const GetAsyncKeyState = user32.fn('int16_t __stdcall GetAsyncKeyState(int virtualKey)');
export const VkKeyScanExW = user32.fn('int16_t __stdcall VkKeyScanExW(uint16_t character, intptr_t layout)');
export const GetKeyboardLayout = user32.fn('intptr_t __stdcall GetKeyboardLayout(uint32_t threadId)');

export const RegisterClassW = user32.fn('uint16_t __stdcall RegisterClassW(void *windowClass)');
export const CreateWindowExW = user32.fn(
  'uint32_t __stdcall CreateWindowExW(uint32_t exStyle, str16 className, str16 title, uint32_t style, int x, int y, int width, int height, intptr_t parent, intptr_t menu, intptr_t instance, void *data)',
);
export const DestroyWindow = user32.fn('int __stdcall DestroyWindow(intptr_t window)');
export const SetWindowPos = user32.fn(
  'int __stdcall SetWindowPos(intptr_t window, intptr_t after, int x, int y, int width, int height, uint32_t flags)',
);
export const SetWindowRgn = user32.fn(
  'int __stdcall SetWindowRgn(intptr_t window, intptr_t region, int redraw)',
);
export const SetLayeredWindowAttributes = user32.fn(
  'int __stdcall SetLayeredWindowAttributes(intptr_t window, uint32_t colourKey, uint8_t alpha, uint32_t flags)',
);

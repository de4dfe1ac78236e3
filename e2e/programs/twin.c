/* With x11/twin.c, one program for both desktops: the same windows, commands and reports. */
#include "kit.h"

enum { PAD = 101 };

static HWND window, pad;

static const char *key_name(WPARAM key) {
  switch (key) {
  case VK_RETURN: return "Return";
  case VK_F5: return "F5";
  case VK_F9: return "F9";
  case VK_ESCAPE: return "Escape";
  case 'A': return "a";
  }
  return NULL;
}

static BOOL watch(HWND target, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (target == window && message == WM_SETFOCUS) SetFocus(pad);
  if (GetDlgCtrlID(target) != PAD) return FALSE;
  int x = (short)LOWORD(lparam), y = (short)HIWORD(lparam);
  if (message == WM_CHAR && wparam >= ' ') report("typed", "\"text\":%s", json((wchar_t[]){wparam, 0}));
  if (message == WM_KEYDOWN && key_name(wparam))
    report("pressed", "\"key\":\"%s%s%s\"", GetKeyState(VK_CONTROL) < 0 ? "ctrl+" : "",
           GetKeyState(VK_SHIFT) < 0 ? "shift+" : "", key_name(wparam));
  if (message == WM_LBUTTONUP) report("released", "\"x\":%d,\"y\":%d", x, y);
  if (message == WM_MOUSEWHEEL) report("wheel", "\"notches\":%d", -GET_WHEEL_DELTA_WPARAM(wparam) / WHEEL_DELTA);
  *result = message == WM_GETDLGCODE ? DLGC_WANTALLKEYS | DLGC_WANTCHARS : 0;
  return message == WM_GETDLGCODE || message == WM_MOUSEWHEEL;
}

static void command(const wchar_t *line) {
  if (!wcsncmp(line, L"title ", 6)) SetWindowTextW(window, line + 6);
  if (wcscmp(line, L"dialog")) return;
  EnableWindow(window, FALSE);
  add_window(L"Twin", L"Question", window, 420, 60, 160, 80);
}

void start(int argc, wchar_t **argv) {
  on_message = watch;
  on_command = command;
  window = add_window(L"Twin", argv[0], NULL, argc > 1 ? _wtoi(argv[1]) : 60, 60, 320, 200);
  pad = add(window, L"Pad", L"pad", WS_TABSTOP, PAD, 10, 10, 300, 100);
  add(add(window, L"Panel", L"panel", 0, 0, 10, 120, 170, 70), L"Panel", L"inner", 0, 0, 20, 15, 80, 26);
  ShowWindow(add(window, L"Panel", L"hidden", 0, 0, 200, 120, 70, 26), SW_HIDE);
}

/* What the benchmarks compare with. "walk HANDLE" times a plain walk of a window's controls, and "hook" sets
   keyboard and mouse hooks that do nothing. */
#include "kit.h"

static int visited;

static BOOL CALLBACK visit(HWND control, LPARAM unused) {
  wchar_t text[512];
  RECT rect;
  GetClassNameW(control, text, 256);
  InternalGetWindowText(control, text, 512);
  GetDlgCtrlID(control);
  GetWindowRect(control, &rect);
  IsWindowVisible(control);
  GetAncestor(control, GA_PARENT);
  return ++visited;
}

static LRESULT CALLBACK pass_on(int code, WPARAM message, LPARAM data) { return CallNextHookEx(NULL, code, message, data); }

static void command(const wchar_t *line) {
  if (!wcscmp(line, L"hook")) {
    SetWindowsHookExW(WH_KEYBOARD_LL, pass_on, GetModuleHandleW(NULL), 0);
    SetWindowsHookExW(WH_MOUSE_LL, pass_on, GetModuleHandleW(NULL), 0);
  }
  if (wcsncmp(line, L"walk ", 5)) return;
  LARGE_INTEGER began, ended, rate;
  visited = 0;
  QueryPerformanceCounter(&began);
  EnumChildWindows(ULongToHandle(wcstoul(line + 5, NULL, 10)), visit, 0);
  QueryPerformanceCounter(&ended);
  QueryPerformanceFrequency(&rate);
  report("walked", "\"visited\":%d,\"microseconds\":%d", visited,
         (int)((ended.QuadPart - began.QuadPart) * 1000000 / rate.QuadPart));
}

void start(int argc, wchar_t **argv) {
  on_command = command;
  add_window(L"Yardstick", L"Yardstick", NULL, 40, 900, 200, 40);
}

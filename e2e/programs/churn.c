/* Windows and controls that come and go all the time, beside a button that stays. */
#include "kit.h"

#define LIVE 8

static HWND main_window, windows[LIVE], controls[LIVE];

static void CALLBACK replace_oldest(HWND unused, UINT message, UINT_PTR timer, DWORD time) {
  static int made;
  int slot = made % LIVE;
  wchar_t text[32];
  swprintf(text, 32, L"Passing %d", made++);
  DestroyWindow(windows[slot]);
  DestroyWindow(controls[slot]);
  controls[slot] = add(main_window, L"Button", text, 0, 2000 + slot, 10, 50 + slot * 26, 140, 24);
  windows[slot] = CreateWindowExW(WS_EX_TOOLWINDOW | WS_EX_NOACTIVATE, L"ChurnWindow", text, WS_POPUP | WS_BORDER,
                                  380, 40 + slot * 40, 200, 36, NULL, NULL, GetModuleHandleW(NULL), NULL);
  for (int i = 0; i < 5; i++) add(windows[slot], L"Static", L"x", 0, i + 1, 5 + i * 30, 8, 24, 18);
  ShowWindow(windows[slot], SW_SHOWNOACTIVATE);
}

/* The argument is the time between changes, in milliseconds. */
void start(int argc, wchar_t **argv) {
  main_window = add_window(L"ChurnWindow", L"Churn", NULL, 40, 40, 300, 270);
  add(main_window, L"Button", L"Steady", WS_TABSTOP, 100, 10, 10, 140, 28);
  SetTimer(NULL, 0, argc ? _wtoi(argv[0]) : 30, replace_oldest);
}

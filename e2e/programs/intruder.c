/* Another program that gets in the way, and reports every character and click that reaches it.
   Arguments: its title, then "cover" to lie on top of form.c's window. "steal" makes it jump in front again and again. */
#include "kit.h"

static HWND window, box;

static BOOL watch(HWND receiver, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (message == WM_CHAR) report("char", "\"unit\":%d", (int)wparam);
  if (message == WM_ACTIVATE && LOWORD(wparam) != WA_INACTIVE) {
    report("activated", NULL);
    SetFocus(box);
    return TRUE;
  }
  if (message == WM_TIMER) SetForegroundWindow(window);
  return FALSE;
}

static void command(const wchar_t *line) {
  if (!wcscmp(line, L"steal")) SetTimer(window, 1, 150, NULL);
}

void start(int argc, wchar_t **argv) {
  on_message = watch;
  on_command = command;
  BOOL cover = argc > 1;
  window = add_window(L"Intruder", argc ? argv[0] : L"Intruder", NULL, cover ? 30 : 40, cover ? 30 : 560, 600, cover ? 260 : 100);
  box = add(window, L"Edit", L"", FIELD, 1, 10, 10, 200, 22);
  add(window, L"Button", L"OK", WS_TABSTOP, 2, 220, 10, 80, 26);
  if (cover) SetWindowPos(window, HWND_TOPMOST, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE);
}

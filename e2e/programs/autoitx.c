/* Calls the AutoItX library, whose path is its argument, on the window in front.
   "send KEYS" sends a key string. "find SELECTOR" reports the control that the selector finds. */
#include "kit.h"

static HMODULE library;

#define CALL(name, result, ...) ((result(WINAPI *)(__VA_ARGS__))(void *)GetProcAddress(library, name))

static void command(const wchar_t *line) {
  if (!wcsncmp(line, L"send ", 5)) CALL("AU3_Send", void, LPCWSTR, int)(line + 5, 0);
  if (wcsncmp(line, L"find ", 5)) return;
  HWND found = CALL("AU3_ControlGetHandle", HWND, HWND, LPCWSTR)(GetForegroundWindow(), line + 5);
  report("found", "\"handle\":%d", (int)(INT_PTR)found);
}

void start(int argc, wchar_t **argv) {
  library = LoadLibraryW(argv[0]);
  if (!library) ExitProcess(1);
  on_command = command;
  add_window(L"AutoItX", L"AutoItX", NULL, 40, 700, 200, 40);
}

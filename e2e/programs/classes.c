/* Classes whose names start with another's, or end in digits, so that a name with a number is hard to read back. */
#include "kit.h"

void start(int argc, wchar_t **argv) {
  static const wchar_t *const classes[] = {L"EditPlus", L"Edit", L"EditPlus", L"Pane32", L"Pane", L"Pane32",
                                           L"Pane3",    L"Pane", L"EDITOR",   L"a;b",    L"Edit"};
  HWND window = add_window(L"ClassesWindow", L"Classes", NULL, 40, 40, 300, 320);
  for (int i = 0; i < ARRAYSIZE(classes); i++) {
    const wchar_t *name = wcscmp(classes[i], L"Edit") ? superclass(L"Edit", classes[i]) : classes[i];
    add(window, name, L"", FIELD, 100 + i, 10, 10 + 26 * i, 200, 22);
  }
}

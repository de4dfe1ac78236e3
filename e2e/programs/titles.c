/* One window for each argument, with that title and a button of that text. Without arguments, hostile ones.
   The command "title TEXT" renames the first window. */
#include "kit.h"

static wchar_t *hostile[] = {
    L"<img src=x onerror=\"document.title='owned'\">",
    L"a\"b",
    L"C:\\dir\\ {x} (a+b)* [1] $HOME `id` %PATH% // #",
    L"two\nlines\tand \x1b[31mcolour",
    L"Grüße 保存 🍒 \u202Eevil",
};
static HWND first;

static void rename_first(const wchar_t *command) {
  if (!wcsncmp(command, L"title ", 6)) SetWindowTextW(first, command + 6);
}

void start(int argc, wchar_t **argv) {
  on_command = rename_first;
  int count = argc ? argc : ARRAYSIZE(hostile);
  for (int i = 0; i < count; i++) {
    const wchar_t *title = (argc ? argv : hostile)[i];
    HWND window = add_window(L"TitledWindow", title, NULL, 40, 40 + i * 110, 480, 60);
    add(window, L"Button", title, WS_TABSTOP, 0, 10, 10, 340, 36);
    add(window, L"Button", L"OK", WS_TABSTOP, IDOK, 370, 10, 100, 36);
    if (!first) first = window;
  }
}

/* A window of N controls (200 by default): buttons and edit boxes in turn, with IDs from 1000. */
#include "kit.h"

#define COLUMNS 10

void start(int argc, wchar_t **argv) {
  int count = argc ? _wtoi(argv[0]) : 200;
  HWND window = add_window(L"ManyWindow", L"Many controls", NULL, 40, 40, 610, 490);
  for (int i = 0; i < count; i++) {
    wchar_t text[32];
    swprintf(text, 32, L"Item %d", i);
    add(window, i % 2 ? L"Edit" : L"Button", text, i % 2 ? FIELD : WS_TABSTOP, 1000 + i, 5 + i % COLUMNS * 60,
        5 + i / COLUMNS * 24, 58, 22);
  }
}

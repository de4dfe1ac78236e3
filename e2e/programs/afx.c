/* Class names as MFC and WPF make them, with addresses and GUIDs that differ at each start. */
#include "kit.h"

void start(int argc, wchar_t **argv) {
  DWORD changing = GetTickCount() * 2654435761u;
  DWORD module = changing & 0x7FFF0000;
  wchar_t frame[128], view[128], wrapper[128];
  swprintf(frame, 128, L"Afx:%08lX:b:00010003:00000006:%08lX", module, changing >> 4);
  swprintf(view, 128, L"Afx:%08lX:8:00010003:00000010:00000000", module);
  swprintf(wrapper, 128, L"HwndWrapper[afx.exe;;%08lx-51c2-4e0b-9d3a-%012lx]", changing, changing >> 3);

  HWND window = add_window(frame, L"Report1 - Ledger", NULL, 40, 40, 420, 240);
  HWND left = add(window, view, L"", WS_BORDER, 0, 10, 10, 195, 140);
  add(left, L"Button", L"Refresh", WS_TABSTOP, 1001, 10, 10, 90, 26);
  add(window, view, L"", WS_BORDER, 0, 215, 10, 195, 140);
  add(window, wrapper, L"", WS_BORDER, 0, 10, 160, 400, 70);
}

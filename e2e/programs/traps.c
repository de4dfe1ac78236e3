/* Controls that are hard to point at or to tell apart. The command "page" turns to the other tab page. */
#include "kit.h"

static HWND tabs, pages[2], canvas;
static RECT painted_button = {20, 15, 120, 45};

static void show_page(int page) {
  TabCtrl_SetCurSel(tabs, page);
  for (int i = 0; i < 2; i++) ShowWindow(pages[i], i == page ? SW_SHOW : SW_HIDE);
}

static void turn_page(const wchar_t *command) {
  if (!wcscmp(command, L"page")) show_page(!TabCtrl_GetCurSel(tabs));
}

static BOOL handle(HWND window, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (message == WM_NOTIFY && ((NMHDR *)lparam)->code == TCN_SELCHANGE) show_page(TabCtrl_GetCurSel(tabs));
  if (window != canvas) return FALSE;
  if (message == WM_LBUTTONUP && PtInRect(&painted_button, (POINT){LOWORD(lparam), HIWORD(lparam)}))
    report("painted", NULL);
  if (message != WM_PAINT) return FALSE;
  PAINTSTRUCT paint;
  HDC dc = BeginPaint(window, &paint);
  DrawFrameControl(dc, &painted_button, DFC_BUTTON, DFCS_BUTTONPUSH);
  SelectObject(dc, GetStockObject(DEFAULT_GUI_FONT));
  SetBkMode(dc, TRANSPARENT);
  DrawTextW(dc, L"Painted", -1, &painted_button, DT_CENTER | DT_VCENTER | DT_SINGLELINE);
  EndPaint(window, &paint);
  return TRUE;
}

static void add_group_boxes(HWND window) {
  add(window, L"Button", L"Group in front", BS_GROUPBOX, 100, 10, 10, 280, 90);
  add(window, L"Button", L"Under the group", WS_TABSTOP, 101, 20, 32, 120, 26);
  add(window, L"Button", L"Check under", WS_TABSTOP | BS_AUTOCHECKBOX, 102, 20, 68, 120, 20);
  add(window, L"Button", L"Over the group", WS_TABSTOP, 111, 310, 32, 120, 26);
  add(window, L"Button", L"Radio over", WS_TABSTOP | BS_AUTORADIOBUTTON, 112, 310, 68, 120, 20);
  add(window, L"Button", L"Group behind", BS_GROUPBOX, 110, 300, 10, 280, 90);
}

static void add_lookalikes(HWND window) {
  add(window, L"Button", L"Save As", WS_TABSTOP, 0, 10, 145, 90, 26);
  add(window, L"Button", L"&Save", WS_TABSTOP, 0, 105, 145, 90, 26);
  add(window, L"Button", L"R&&D", WS_TABSTOP, 0, 200, 145, 90, 26);
  add(window, L"Button", L"保存(&S)", WS_TABSTOP, 0, 295, 145, 90, 26);
  add(window, L"Button", L"First twin", WS_TABSTOP, 200, 10, 180, 90, 26);
  add(window, L"Button", L"Second twin", WS_TABSTOP, 200, 105, 180, 90, 26);
  add(window, L"Button", L"Browse...", WS_TABSTOP, 210, 200, 180, 90, 26);
  add(window, L"Button", L"Browse...", WS_TABSTOP, 210, 295, 180, 90, 26);
  add(window, L"Edit", L"left", FIELD, 220, 390, 182, 90, 22);
  add(window, L"Edit", L"right", FIELD, 220, 490, 182, 90, 22);
}

static void add_fields(HWND window) {
  static wchar_t long_text[100001];
  for (int i = 0; i < 100000; i++) long_text[i] = i % 10 == 9 ? ' ' : 'a' + i % 10;
  add(window, L"Static", L"Password:", 0, -1, 10, 220, 70, 18);
  add(window, L"Edit", L"hunter2-secret", FIELD | ES_PASSWORD, 300, 85, 217, 150, 22);
  add(window, L"Static", L"Empty:", 0, 0xFFFF, 250, 220, 50, 18);
  add(window, L"Edit", L"", FIELD, 301, 305, 217, 150, 22);
  /* It scrolls sideways, because Wine takes half a minute to wrap a line of this length. */
  HWND notes = add(window, L"Edit", L"", WS_BORDER | WS_VSCROLL | ES_MULTILINE | ES_AUTOHSCROLL, 302, 10, 250, 570, 50);
  SendMessageW(notes, EM_SETLIMITTEXT, 0, 0);
  SetWindowTextW(notes, long_text);
}

static void add_tab_pages(HWND window) {
  /* The hidden page is in front, and its button is the smaller one. */
  pages[1] = add(window, L"TabPage", L"", 0, 402, 15, 340, 270, 65);
  add(pages[1], L"Button", L"On page two", WS_TABSTOP, 420, 20, 15, 100, 24);
  pages[0] = add(window, L"TabPage", L"", 0, 401, 15, 340, 270, 65);
  add(pages[0], L"Button", L"On page one", WS_TABSTOP, 410, 10, 10, 120, 34);
  tabs = add(window, WC_TABCONTROLW, L"", WS_CLIPSIBLINGS, 400, 10, 310, 280, 100);
  TabCtrl_InsertItem(tabs, 0, &((TCITEMW){.mask = TCIF_TEXT, .pszText = L"One"}));
  TabCtrl_InsertItem(tabs, 1, &((TCITEMW){.mask = TCIF_TEXT, .pszText = L"Two"}));
  show_page(0);
}

void start(int argc, wchar_t **argv) {
  on_message = handle;
  on_command = turn_page;
  HWND window = add_window(L"TrapsWindow", L"Traps", NULL, 40, 40, 590, 420);
  add_group_boxes(window);
  add(window, L"Button", L"Disabled", WS_DISABLED, 120, 10, 110, 90, 26);
  add(window, L"Static", L"A label", 0, 121, 110, 115, 90, 18);
  add_lookalikes(window);
  add_fields(window);
  add_tab_pages(window);
  canvas = add(window, L"PaintedPanel", L"", WS_BORDER, 500, 300, 310, 280, 100);
}

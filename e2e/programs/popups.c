/* Menus that are built at run time, so that none is in the program's file. A choice is a "click" with its ID. */
#include "kit.h"

enum { CANVAS = 100, MORE, LONG_LIST, CITY, FRUIT };
enum { CUT = 1, PASTE, KEY, TEXT_VALUE, RESEARCH, FIRST_SAME, SECOND_SAME, PAINTED, OPEN, LOCKED, RECENT = 20, LINE = 200 };

static HWND window;
static HMENU recent;

static HMENU context_menu(void) {
  HMENU menu = CreatePopupMenu(), new = CreatePopupMenu(), value = CreatePopupMenu();
  AppendMenuW(value, MF_STRING, TEXT_VALUE, L"&Text...");
  AppendMenuW(new, MF_STRING, KEY, L"&Key");
  AppendMenuW(new, MF_POPUP, (UINT_PTR)value, L"&Value");
  AppendMenuW(menu, MF_STRING, CUT, L"Cu&t\tCtrl+X");
  AppendMenuW(menu, MF_GRAYED, PASTE, L"&Paste");
  AppendMenuW(menu, MF_SEPARATOR, 0, NULL);
  AppendMenuW(menu, MF_POPUP, (UINT_PTR)new, L"&New");
  AppendMenuW(menu, MF_CHECKED, RESEARCH, L"R&&D 保存");
  AppendMenuW(menu, MF_SEPARATOR, 0, NULL);
  AppendMenuW(menu, MF_STRING, FIRST_SAME, L"Same");
  AppendMenuW(menu, MF_STRING, SECOND_SAME, L"Same");
  AppendMenuW(menu, MF_OWNERDRAW, PAINTED, NULL);
  return menu;
}

static void add_numbered(HMENU menu, const wchar_t *format, int first_id, int count) {
  wchar_t text[64];
  for (int i = 1; i <= count; i++) {
    swprintf(text, 64, format, i);
    AppendMenuW(menu, MF_STRING, first_id + i, text);
  }
}

static void track(HMENU menu, UINT flags, int x, int y) {
  TrackPopupMenu(menu, flags, x, y, 0, window, NULL);
  DestroyMenu(menu);
}

static void clicked(HWND parent, int id) {
  if (id == MORE) track(context_menu(), TPM_BOTTOMALIGN, GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN));
  if (id != LONG_LIST) return;
  HMENU menu = CreatePopupMenu();
  add_numbered(menu, L"Line %d", LINE, 150);
  track(menu, 0, 300, 0);
}

static BOOL message(HWND receiver, UINT kind, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (kind == WM_CONTEXTMENU) {
    POINT point = {(short)LOWORD(lparam), (short)HIWORD(lparam)};
    if (point.x == -1 && point.y == -1) ClientToScreen(window, &point);
    track(context_menu(), 0, point.x, point.y);
    return TRUE;
  }
  if (kind == WM_INITMENUPOPUP && (HMENU)wparam == recent && GetMenuItemCount(recent) == 0)
    add_numbered(recent, L"Letter %d", RECENT, 2);
  if (kind == WM_MEASUREITEM && wparam == 0) ((MEASUREITEMSTRUCT *)lparam)->itemHeight = 30;
  if (kind == WM_DRAWITEM && wparam == 0) {
    DRAWITEMSTRUCT *item = (DRAWITEMSTRUCT *)lparam;
    FillRect(item->hDC, &item->rcItem, GetStockObject(GRAY_BRUSH));
  }
  if (kind == WM_COMMAND && LOWORD(wparam) == FRUIT && HIWORD(wparam) == CBN_SELCHANGE) {
    report("fruit", "\"index\":%d", (int)SendMessageW((HWND)lparam, CB_GETCURSEL, 0, 0));
    return TRUE;
  }
  return FALSE;
}

static void add_menu_bar(void) {
  HMENU bar = CreateMenu(), file = CreatePopupMenu();
  recent = CreatePopupMenu();
  AppendMenuW(file, MF_STRING, OPEN, L"&Open...");
  AppendMenuW(file, MF_GRAYED, LOCKED, L"&Locked");
  AppendMenuW(file, MF_POPUP, (UINT_PTR)recent, L"&Recent");
  AppendMenuW(file, MF_OWNERDRAW, PAINTED, NULL);
  AppendMenuW(bar, MF_POPUP, (UINT_PTR)file, L"&File");
  SetMenu(window, bar);
}

void start(int argc, wchar_t **argv) {
  InitCommonControlsEx(&(INITCOMMONCONTROLSEX){sizeof(INITCOMMONCONTROLSEX), ICC_USEREX_CLASSES});
  on_click = clicked;
  on_message = message;
  window = add_window(L"Popups", L"Popups", NULL, 40, 60, 420, 260);
  add_menu_bar();
  add(window, L"Button", L"Canvas", WS_TABSTOP, CANVAS, 10, 10, 120, 60);
  add(window, L"Button", L"More", WS_TABSTOP, MORE, 10, 80, 120, 26);
  add(window, L"Button", L"Long", WS_TABSTOP, LONG_LIST, 10, 116, 120, 26);

  wchar_t text[64];
  HWND city = add(window, L"ComboBox", L"", WS_TABSTOP | WS_VSCROLL | CBS_DROPDOWNLIST, CITY, 270, 10, 140, 150);
  for (int i = 1; i <= 60; i++) {
    swprintf(text, 64, L"City %d", i);
    SendMessageW(city, CB_ADDSTRING, 0, (LPARAM)text);
  }
  HWND fruit = add(window, WC_COMBOBOXEXW, L"", WS_TABSTOP | CBS_DROPDOWN, FRUIT, 270, 50, 140, 150);
  wchar_t *names[] = {L"Apple", L"Pear", L"Plum"};
  for (int i = 0; i < 3; i++)
    SendMessageW(fruit, CBEM_INSERTITEMW, 0, (LPARAM) & (COMBOBOXEXITEMW){CBEIF_TEXT, i, names[i]});
}

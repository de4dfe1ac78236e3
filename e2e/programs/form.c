/* One of each control that a script can work. Reports what the kit does not: choices, drags, the wheel. */
#include "kit.h"

enum { NAME = 101, CITY, PASSWORD, NOTES, LOCKED, SAVE_AS = 201, SAVE, SAVE_ALL, ASK, LATER, CHECK, THREE_STATE, RADIO,
       COMBO = 301, LIST, LIST_VIEW, TREE, TABS, TYPED_COMBO, CANVAS = 401, STATUS, VALIDATED = 501 };

static HWND form, tree;
static HTREEITEM lazy;
static BOOL ask_on_choice, crash_on_click;

static HTREEITEM add_node(HTREEITEM parent, wchar_t *text, int children) {
  TVINSERTSTRUCTW node = {parent, TVI_LAST, .item = {TVIF_TEXT | TVIF_CHILDREN, .pszText = text, .cChildren = children}};
  return TreeView_InsertItem(tree, &node);
}

static void ask(void) {
  report("answered", "\"yes\":%s", MessageBoxW(form, L"Really?", L"Question", MB_YESNO) == IDYES ? "true" : "false");
}

static void notified(NMHDR *header) {
  wchar_t text[64] = L"", above[64] = L"";
  NMLISTVIEW *row = (NMLISTVIEW *)header;
  NMTREEVIEWW *node = (NMTREEVIEWW *)header;
  if (header->code == TVN_ITEMEXPANDINGW && node->itemNew.hItem == lazy && !TreeView_GetChild(tree, lazy)) {
    add_node(lazy, L"Loaded late", 0);
  } else if (header->code == LVN_ITEMCHANGED && row->uNewState & ~row->uOldState & LVIS_SELECTED) {
    ListView_GetItemText(header->hwndFrom, row->iItem, 0, text, 64);
  } else if (header->code == TVN_SELCHANGEDW) {
    HTREEITEM parent = TreeView_GetParent(tree, node->itemNew.hItem);
    (void)TreeView_GetItem(tree, (&(TVITEMW){TVIF_TEXT, node->itemNew.hItem, .pszText = text, .cchTextMax = 64}));
    if (parent) (void)TreeView_GetItem(tree, (&(TVITEMW){TVIF_TEXT, parent, .pszText = above, .cchTextMax = 64}));
  } else if (header->code == TCN_SELCHANGE) {
    TCITEMW tab = {TCIF_TEXT, .pszText = text, .cchTextMax = 64};
    (void)TabCtrl_GetItem(header->hwndFrom, TabCtrl_GetCurSel(header->hwndFrom), &tab);
  }
  if (!*text || !IsWindowVisible(form)) return;
  report("select", "\"id\":%d,\"text\":%s,\"above\":%s", (int)header->idFrom, json(text), json(above));
  if (ask_on_choice) ask();
}

static BOOL on_canvas(HWND canvas, UINT message, WPARAM wparam, LPARAM lparam) {
  int x = (short)LOWORD(lparam), y = (short)HIWORD(lparam);
  if (message == WM_LBUTTONDOWN) SetCapture(canvas);
  /* WPF and OLE drag and drop go by the key state, not by the message. */
  if (message == WM_MOUSEMOVE && wparam & MK_LBUTTON)
    report("dragged", "\"x\":%d,\"y\":%d,\"held\":%d,\"ctrl\":%d", x, y, GetKeyState(VK_LBUTTON) < 0,
           GetKeyState(VK_CONTROL) < 0 && GetKeyState(VK_LCONTROL) < 0);
  if (message == WM_LBUTTONUP && ReleaseCapture()) report("released", "\"x\":%d,\"y\":%d", x, y);
  if (message == WM_CHAR) report("char", "\"unit\":%d", (int)wparam);
  if (message == WM_MOUSEWHEEL) report("wheel", "\"delta\":%d", GET_WHEEL_DELTA_WPARAM(wparam));
  return message == WM_MOUSEWHEEL || message == WM_GETDLGCODE;
}

static BOOL watch(HWND window, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (GetDlgCtrlID(window) == CANVAS) {
    *result = message == WM_GETDLGCODE ? DLGC_WANTALLKEYS | DLGC_WANTCHARS : 0;
    return on_canvas(window, message, wparam, lparam);
  }
  if (message == WM_NOTIFY) notified((NMHDR *)lparam);
  if (message == WM_TIMER && KillTimer(form, wparam)) EnableWindow(GetDlgItem(form, LATER), TRUE);
  if (message != WM_COMMAND) return FALSE;
  if (wparam == MAKEWPARAM(COMBO, CBN_SELCHANGE) && ask_on_choice) ask();
  if (wparam == MAKEWPARAM(VALIDATED, EN_KILLFOCUS) && GetWindowTextLengthW((HWND)lparam)) {
    SetWindowTextW((HWND)lparam, L"");
    ask();
  }
  /* A slow program: keys pile up behind each change. */
  if (wparam == MAKEWPARAM(CITY, EN_CHANGE)) Sleep(15);
  return FALSE;
}

static void clicked(HWND parent, int id) {
  if (crash_on_click) TerminateProcess(GetCurrentProcess(), EXCEPTION_ACCESS_VIOLATION);
  if (id == ASK) ask();
  if (id == SAVE) SetDlgItemTextW(form, STATUS, L"Saved 1 order");
  if (id == SAVE_ALL) SetTimer(form, 1, 300, NULL);
}

static void command(const wchar_t *line) {
  if (!wcscmp(line, L"ask on choice")) ask_on_choice = TRUE;
  if (!wcscmp(line, L"crash on click")) crash_on_click = TRUE;
  if (!wcscmp(line, L"limit")) SendDlgItemMessageW(form, NAME, EM_LIMITTEXT, 10, 0);
  if (!wcscmp(line, L"swap")) SwapMouseButton(TRUE);
  if (!wcscmp(line, L"unswap")) SwapMouseButton(FALSE);
  if (!wcscmp(line, L"minimize")) ShowWindow(form, SW_MINIMIZE);
  if (!wcscmp(line, L"buttons")) report("buttons", "\"down\":%s", GetAsyncKeyState(VK_LBUTTON) < 0 ? "true" : "false");
}

void start(int argc, wchar_t **argv) {
  on_message = watch;
  on_click = clicked;
  on_command = command;
  form = add_window(L"OrderForm", L"Order form", NULL, 40, 40, 560, 400);
  HMENU bar = CreateMenu();
  AppendMenuW(bar, MF_STRING, 900, L"&Built");
  SetMenu(form, bar);

  add(form, L"Edit", L"", FIELD, NAME, 10, 10, 170, 22);
  add(form, L"Edit", L"", FIELD, CITY, 190, 10, 170, 22);
  add(form, L"Edit", L"", FIELD | ES_PASSWORD, PASSWORD, 370, 10, 170, 22);
  add(form, L"Edit", L"old notes", WS_TABSTOP | WS_BORDER | ES_MULTILINE | ES_AUTOVSCROLL, NOTES, 10, 40, 170, 44);
  add(form, L"Edit", L"fixed", FIELD | ES_READONLY, LOCKED, 190, 40, 170, 22);
  add(form, L"Edit", L"", FIELD, VALIDATED, 370, 40, 170, 22);
  add(form, L"Button", L"Ask", WS_TABSTOP, ASK, 10, 95, 80, 26);
  add(form, L"Button", L"Save &As", WS_TABSTOP, SAVE_AS, 100, 95, 80, 26);
  add(form, L"Button", L"&Save", WS_TABSTOP, SAVE, 190, 95, 80, 26);
  add(form, L"Button", L"Save all", WS_TABSTOP, SAVE_ALL, 280, 95, 80, 26);
  add(form, L"Button", L"Later", WS_TABSTOP | WS_DISABLED, LATER, 370, 95, 80, 26);
  add(form, L"Button", L"Urgent", WS_TABSTOP | BS_AUTOCHECKBOX, CHECK, 10, 130, 80, 20);
  CheckDlgButton(form, GetDlgCtrlID(add(form, L"Button", L"Mixed", BS_AUTO3STATE, THREE_STATE, 100, 130, 80, 20)), BST_CHECKED);
  add(form, L"Button", L"By post", BS_AUTORADIOBUTTON | WS_GROUP, RADIO, 190, 130, 80, 20);

  HWND combo = add(form, L"ComboBox", L"", WS_TABSTOP | WS_GROUP | CBS_DROPDOWNLIST, COMBO, 10, 160, 120, 120);
  add(form, L"ComboBox", L"", WS_TABSTOP | CBS_DROPDOWN | CBS_AUTOHSCROLL, TYPED_COMBO, 140, 160, 120, 120);
  HWND tabs = add(form, WC_TABCONTROLW, L"", WS_TABSTOP, TABS, 280, 160, 260, 26);
  HWND list = add(form, L"ListBox", L"", WS_TABSTOP | WS_BORDER | LBS_NOTIFY, LIST, 10, 195, 120, 90);
  HWND view = add(form, WC_LISTVIEWW, L"", WS_TABSTOP | WS_BORDER | LVS_LIST, LIST_VIEW, 140, 195, 120, 90);
  wchar_t *items[] = {L"First", L"Item 10", L"item 1", L"Item 1", L"K\u00f6ln"};
  for (int i = 0; i < 5; i++) {
    SendMessageW(combo, CB_ADDSTRING, 0, (LPARAM)items[i]);
    SendMessageW(list, LB_ADDSTRING, 0, (LPARAM)items[i]);
    (void)ListView_InsertItem(view, (&(LVITEMW){LVIF_TEXT, i, .pszText = items[i]}));
    (void)TabCtrl_InsertItem(tabs, i, (&(TCITEMW){TCIF_TEXT, .pszText = items[i]}));
  }
  tree = add(form, WC_TREEVIEWW, L"", WS_TABSTOP | WS_BORDER | TVS_HASBUTTONS | TVS_LINESATROOT, TREE, 280, 195, 260, 90);
  HTREEITEM fruit = add_node(NULL, L"Fruit", 1), colours = add_node(NULL, L"Colours", 1);
  add_node(fruit, L"Apple", 0);
  add_node(fruit, L"Orange", 0);
  add_node(colours, L"Orange", 0);
  lazy = add_node(NULL, L"Lazy", 1);
  (void)TreeView_SelectItem(tree, fruit);

  add(form, L"Canvas", L"", WS_TABSTOP, CANVAS, 10, 295, 350, 70);
  add(form, L"Static", L"Nothing saved", 0, STATUS, 370, 295, 170, 20);
}

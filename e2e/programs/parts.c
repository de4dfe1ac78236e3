/* The parts of standard controls. With the argument "more", each list, the tree and the toolbar start with one more
   entry before the others. Commands: insert, remove TEXT, sort, total TEXT, reorder, view N, fullrow, refill, tray. */
#include "kit.h"
#include <shellapi.h>

enum { ORDERS = 101, VIRTUAL, COLOURS, TREE, TOOLBAR, STATUS, LINKS, TABS, HEADER, PAINTED, SIZES };
enum { SAVE = 201, PRINT, ERASE, BOLD, UNDO, LOCKED, SHARE };
#define WM_TRAY (WM_APP + 1)
#define VIRTUAL_ROWS 50000

static HWND window, orders, virtual_list, colours, tree, toolbar, status, tabs, header, painted, sizes;
static HTREEITEM archive;
static BOOL ready;

static const wchar_t *CUSTOMERS[] = {L"Zoe", L"Bob", L"Cy", L"Ann", L"Dee", L"Eve", L"Bob"};
static const wchar_t *TIPS[] = {L"Save", L"Print (Ctrl+P)", L"Erase", L"Bold", L"Undo", L"Locked", L"Share"};

static const wchar_t *numbered(const wchar_t *format, int number) {
  static wchar_t text[64];
  swprintf(text, 64, format, number);
  return text;
}

static const char *cell_text(HWND list, int row, int column) {
  wchar_t text[256] = L"";
  ListView_GetItemText(list, row, column, text, 256);
  return json(text);
}

static const char *node_text(HTREEITEM node) {
  wchar_t text[256] = L"";
  TreeView_GetItem(tree, (&(TVITEMW){.mask = TVIF_TEXT, .hItem = node, .pszText = text, .cchTextMax = 256}));
  return json(text);
}

static void add_column(HWND list, int index, wchar_t *title, int width) {
  ListView_InsertColumn(list, index, (&(LVCOLUMNW){.mask = LVCF_TEXT | LVCF_WIDTH, .pszText = title, .cx = width}));
}

static void add_order(int row, int number) {
  LVITEMW item = {.mask = LVIF_TEXT | LVIF_PARAM, .iItem = row, .lParam = number};
  item.pszText = (wchar_t *)numbered(L"Order %d", number);
  row = ListView_InsertItem(orders, &item);
  ListView_SetItemText(orders, row, 1, (wchar_t *)(number < 7 ? CUSTOMERS[number] : numbered(L"Firm %d", number)));
  ListView_SetItemText(orders, row, 2, (wchar_t *)numbered(L"%d.00", number * 10));
  ListView_SetItemText(orders, row, 3, (wchar_t *)numbered(L"Note %d", number));
}

static HTREEITEM add_node(HTREEITEM parent, const wchar_t *text, int children) {
  TVINSERTSTRUCTW insert = {parent, TVI_LAST, .item = {.mask = TVIF_TEXT, .pszText = (wchar_t *)text}};
  if (children) insert.item.mask |= TVIF_CHILDREN, insert.item.cChildren = children;
  return TreeView_InsertItem(tree, &insert);
}

static void fill_tree(BOOL more) {
  if (more) add_node(TVI_ROOT, L"Bread", 0);
  HTREEITEM fruit = add_node(TVI_ROOT, L"Fruit", 0), greens = add_node(TVI_ROOT, L"Greens", 0);
  add_node(fruit, L"Apple", 0);
  add_node(fruit, L"Pear", 0);
  add_node(fruit, L"Other", 0);
  add_node(greens, L"Kale", 0);
  add_node(greens, L"Other", 0);
  /* Its children are made when it is opened. */
  archive = add_node(TVI_ROOT, L"Archive", 1);
  for (int i = 1; i <= 20; i++) add_node(TVI_ROOT, numbered(L"Shelf %d", i), 0);
  TreeView_Expand(tree, fruit, TVE_EXPAND);
}

static void report_list(NMHDR *note, int id) {
  NMLISTVIEW *change = (NMLISTVIEW *)note;
  HWND list = note->hwndFrom;
  UINT changed = change->uNewState ^ change->uOldState;
  if (note->code == LVN_ITEMCHANGED && change->iItem >= 0 && changed & LVIS_SELECTED)
    report(change->uNewState & LVIS_SELECTED ? "row-chosen" : "row-left", "\"id\":%d,\"text\":%s", id,
           cell_text(list, change->iItem, 0));
  if (note->code == LVN_ITEMCHANGED && changed & LVIS_STATEIMAGEMASK && change->uOldState & LVIS_STATEIMAGEMASK)
    report("row-ticked", "\"text\":%s,\"checked\":%s", cell_text(list, change->iItem, 0),
           ListView_GetCheckState(list, change->iItem) ? "true" : "false");
  if (note->code == NM_CLICK || note->code == NM_DBLCLK || note->code == NM_RCLICK) {
    LVHITTESTINFO hit = {.pt = change->ptAction};
    ListView_SubItemHitTest(list, &hit);
    report(note->code == NM_CLICK ? "row-click" : note->code == NM_DBLCLK ? "row-open" : "row-menu",
           "\"id\":%d,\"text\":%s,\"column\":%d", id, cell_text(list, hit.iItem, 0), hit.iSubItem);
  }
  if (note->code == LVN_COLUMNCLICK) report("column", "\"id\":%d,\"index\":%d", id, change->iSubItem);
  if (note->code == LVN_BEGINDRAG) report("row-drag", "\"id\":%d,\"text\":%s", id, cell_text(list, change->iItem, 0));
}

static void report_tree(NMHDR *note) {
  NMTREEVIEWW *change = (NMTREEVIEWW *)note;
  if (note->code == TVN_ITEMEXPANDINGW && change->itemNew.hItem == archive && !TreeView_GetChild(tree, archive))
    add_node(add_node(archive, L"2024", 0), L"March", 0);
  if (note->code == TVN_ITEMEXPANDEDW)
    report("node-opened", "\"text\":%s,\"open\":%s", node_text(change->itemNew.hItem),
           change->itemNew.state & TVIS_EXPANDED ? "true" : "false");
  if (note->code == TVN_SELCHANGEDW && change->itemNew.hItem)
    report("node-chosen", "\"text\":%s,\"parent\":%s", node_text(change->itemNew.hItem),
           node_text(TreeView_GetParent(tree, change->itemNew.hItem)));
  if (note->code != NM_CLICK) return;
  DWORD at = GetMessagePos();
  TVHITTESTINFO hit = {.pt = {(short)LOWORD(at), (short)HIWORD(at)}};
  ScreenToClient(tree, &hit.pt);
  TreeView_HitTest(tree, &hit);
  /* The box changes after this notification. */
  if (hit.flags == TVHT_ONITEMSTATEICON)
    report("node-ticked", "\"text\":%s,\"checked\":%s", node_text(hit.hItem),
           TreeView_GetCheckState(tree, hit.hItem) ? "false" : "true");
}

static void take_notification(NMHDR *note) {
  int id = (int)note->idFrom;
  if (note->code == TTN_GETDISPINFOW && id >= SAVE && id <= SHARE)
    ((NMTTDISPINFOW *)note)->lpszText = (wchar_t *)TIPS[id - SAVE];
  if (note->code == LVN_GETDISPINFOW && note->hwndFrom == virtual_list) {
    LVITEMW *item = &((NMLVDISPINFOW *)note)->item;
    if (item->mask & LVIF_TEXT)
      lstrcpynW(item->pszText, numbered(item->iSubItem ? L"Customer %d" : L"Order %d", item->iItem + 1), item->cchTextMax);
  }
  if (!ready) return;
  if (note->hwndFrom == orders || note->hwndFrom == virtual_list) report_list(note, id);
  if (note->hwndFrom == tree) report_tree(note);
  if (note->code == TBN_DROPDOWN) report("arrow", "\"id\":%d", ((NMTOOLBARW *)note)->iItem);
  if (note->code == TCN_SELCHANGE) report("tab", "\"index\":%d", TabCtrl_GetCurSel(tabs));
  if (note->hwndFrom == header && note->code == HDN_ITEMCLICKW)
    report("column", "\"id\":%d,\"index\":%d", HEADER, ((NMHEADERW *)note)->iItem);
  if (note->hwndFrom == status && note->code == NM_CLICK) report("pane", "\"index\":%d", (int)((NMMOUSE *)note)->dwItemSpec);
  /* Wine's own index counts the texts between the links too. */
  if (id == LINKS && note->code == NM_CLICK) report("link", "\"index\":%d", !((NMLINK *)note)->item.szUrl[0]);
}

static BOOL take_command(int id, int code, HWND control) {
  if (control == toolbar) {
    report("tool", "\"id\":%d,\"text\":%s,\"checked\":%s", id, json(TIPS[id - SAVE]),
           SendMessageW(toolbar, TB_ISBUTTONCHECKED, id, 0) ? "true" : "false");
  } else if (control == colours && code == LBN_SELCHANGE) {
    wchar_t all[1024] = L"";
    for (int i = 0; i < SendMessageW(colours, LB_GETCOUNT, 0, 0); i++) {
      if (SendMessageW(colours, LB_GETSEL, i, 0) <= 0) continue;
      if (*all) wcscat(all, L",");
      SendMessageW(colours, LB_GETTEXT, i, (LPARAM)(all + wcslen(all)));
    }
    report("colours", "\"text\":%s", json(all));
  } else if (control == painted && code == LBN_SELCHANGE) {
    report("painted", "\"index\":%d", (int)SendMessageW(painted, LB_GETCURSEL, 0, 0));
  } else if (control == sizes && code == CBN_SELCHANGE) {
    report("size", "\"index\":%d", (int)SendMessageW(sizes, CB_GETCURSEL, 0, 0));
  }
  return control == toolbar || control == colours || control == painted || control == sizes;
}

static BOOL handle(HWND receiver, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (message == WM_NOTIFY) take_notification((NMHDR *)lparam);
  if (message == WM_TRAY && (lparam == WM_LBUTTONUP || lparam == WM_RBUTTONUP))
    report("tray", "\"id\":%d,\"button\":\"%s\"", (int)wparam, lparam == WM_LBUTTONUP ? "left" : "right");
  if (message == WM_DRAWITEM && wparam == PAINTED) {
    DRAWITEMSTRUCT *item = (DRAWITEMSTRUCT *)lparam;
    SetDCBrushColor(item->hDC, item->itemState & ODS_SELECTED ? 0 : (COLORREF)item->itemData);
    FillRect(item->hDC, &item->rcItem, GetStockObject(DC_BRUSH));
  }
  return message == WM_COMMAND && ready && lparam && take_command(LOWORD(wparam), HIWORD(wparam), (HWND)lparam);
}

static int CALLBACK descending(LPARAM a, LPARAM b, LPARAM unused) { return (int)(b - a); }

static int row_called(const wchar_t *text) {
  return ListView_FindItem(orders, -1, (&(LVFINDINFOW){.flags = LVFI_STRING, .psz = text}));
}

static void add_tray_icon(int id, const wchar_t *tip) {
  NOTIFYICONDATAW icon = {sizeof icon, window, id, NIF_ICON | NIF_TIP | NIF_MESSAGE, WM_TRAY, LoadIconW(NULL, IDI_INFORMATION)};
  wcscpy(icon.szTip, tip);
  Shell_NotifyIconW(NIM_ADD, &icon);
}

static void obey(const wchar_t *command) {
  if (!wcscmp(command, L"insert")) add_order(0, 0);
  if (!wcsncmp(command, L"remove ", 7)) ListView_DeleteItem(orders, row_called(command + 7));
  if (!wcscmp(command, L"sort")) ListView_SortItems(orders, descending, 0);
  if (!wcsncmp(command, L"total ", 6)) ListView_SetItemText(orders, row_called(command + 6), 2, L"0.00");
  if (!wcscmp(command, L"reorder")) ListView_SetColumnOrderArray(orders, 4, ((int[]){0, 2, 1, 3}));
  if (!wcscmp(command, L"fullrow")) ListView_SetExtendedListViewStyleEx(orders, LVS_EX_FULLROWSELECT, LVS_EX_FULLROWSELECT);
  if (!wcsncmp(command, L"view ", 5))
    SetWindowLongW(orders, GWL_STYLE, (GetWindowLongW(orders, GWL_STYLE) & ~LVS_TYPEMASK) | _wtoi(command + 5));
  if (!wcscmp(command, L"refill")) TreeView_DeleteAllItems(tree), fill_tree(TRUE);
  if (!wcscmp(command, L"tray")) add_tray_icon(1, L"Mail"), add_tray_icon(2, L"Backup");
}

static void add_toolbar(BOOL more) {
  toolbar = add(window, TOOLBARCLASSNAMEW, L"", TBSTYLE_TOOLTIPS | TBSTYLE_FLAT | CCS_TOP, TOOLBAR, 0, 0, 0, 0);
  SendMessageW(toolbar, TB_BUTTONSTRUCTSIZE, sizeof(TBBUTTON), 0);
  SendMessageW(toolbar, TB_SETEXTENDEDSTYLE, 0, TBSTYLE_EX_DRAWDDARROWS);
  SendMessageW(toolbar, TB_LOADIMAGES, IDB_STD_SMALL_COLOR, (LPARAM)HINST_COMMCTRL);
  TBBUTTON buttons[] = {
      {STD_COPY, SHARE, more ? TBSTATE_ENABLED : TBSTATE_HIDDEN, BTNS_BUTTON, .iString = -1},
      {STD_FILESAVE, SAVE, TBSTATE_ENABLED, BTNS_BUTTON, .iString = -1},
      {STD_PRINT, PRINT, TBSTATE_ENABLED, BTNS_BUTTON, .iString = -1},
      {STD_DELETE, ERASE, TBSTATE_ENABLED, BTNS_BUTTON, .iString = -1},
      {0, 0, 0, BTNS_SEP},
      {STD_PROPERTIES, BOLD, TBSTATE_ENABLED, BTNS_CHECK, .iString = -1},
      {STD_UNDO, UNDO, TBSTATE_ENABLED, BTNS_DROPDOWN, .iString = -1},
      {STD_CUT, LOCKED, 0, BTNS_BUTTON, .iString = -1},
  };
  SendMessageW(toolbar, TB_ADDBUTTONSW, ARRAYSIZE(buttons), (LPARAM)buttons);
  SendMessageW(toolbar, TB_AUTOSIZE, 0, 0);
}

static void add_lists(BOOL more) {
  const DWORD list = WS_TABSTOP | WS_BORDER | LVS_REPORT | LVS_SHOWSELALWAYS;
  orders = add(window, WC_LISTVIEWW, L"", list | LVS_AUTOARRANGE, ORDERS, 10, 40, 340, 150);
  ListView_SetExtendedListViewStyle(orders, LVS_EX_CHECKBOXES);
  HIMAGELIST icons = ImageList_Create(32, 32, ILC_COLOR32, 1, 1);
  ImageList_AddIcon(icons, LoadIconW(NULL, IDI_INFORMATION));
  ListView_SetImageList(orders, icons, LVSIL_NORMAL);
  add_column(orders, 0, L"Name", 130);
  add_column(orders, 1, L"Customer", 100);
  add_column(orders, 2, L"Total", 110);
  add_column(orders, 3, L"Note", 120);
  for (int number = more ? 0 : 1; number <= 30; number++) add_order(number, number);

  virtual_list = add(window, WC_LISTVIEWW, L"", list | LVS_OWNERDATA, VIRTUAL, 10, 200, 340, 110);
  ListView_SetExtendedListViewStyle(virtual_list, LVS_EX_FULLROWSELECT);
  add_column(virtual_list, 0, L"Number", 130);
  add_column(virtual_list, 1, L"Buyer", 150);
  ListView_SetItemCount(virtual_list, VIRTUAL_ROWS);

  const wchar_t *names[] = {L"Black", L"Red", L"Green", L"Blue", L"Cyan", L"Magenta", L"Yellow", L"Grey", L"Brown", L"White"};
  colours = add(window, L"ListBox", L"", WS_TABSTOP | WS_BORDER | WS_VSCROLL | LBS_NOTIFY | LBS_EXTENDEDSEL | LBS_NOINTEGRALHEIGHT,
                COLOURS, 360, 200, 130, 88);
  for (int i = more ? 0 : 1; i < ARRAYSIZE(names); i++) SendMessageW(colours, LB_ADDSTRING, 0, (LPARAM)names[i]);

  painted = add(window, L"ListBox", L"", WS_BORDER | LBS_NOTIFY | LBS_OWNERDRAWFIXED, PAINTED, 500, 200, 130, 88);
  for (int i = 0; i < 3; i++) SendMessageW(painted, LB_ADDSTRING, 0, 0xff << (8 * i));
}

void start(int argc, wchar_t **argv) {
  BOOL more = argc > 0 && !wcscmp(argv[0], L"more");
  InitCommonControlsEx(&(INITCOMMONCONTROLSEX){sizeof(INITCOMMONCONTROLSEX), ICC_LINK_CLASS | ICC_USEREX_CLASSES});
  on_message = handle;
  on_command = obey;
  window = add_window(L"PartsForm", L"Parts", NULL, 20, 40, 640, 430);
  add_toolbar(more);
  add_lists(more);

  tree = add(window, WC_TREEVIEWW, L"", WS_TABSTOP | WS_BORDER | TVS_HASBUTTONS | TVS_HASLINES | TVS_LINESATROOT | TVS_SHOWSELALWAYS,
             TREE, 360, 40, 270, 150);
  SetWindowLongW(tree, GWL_STYLE, GetWindowLongW(tree, GWL_STYLE) | TVS_CHECKBOXES);
  fill_tree(more);

  tabs = add(window, WC_TABCONTROLW, L"", WS_TABSTOP, TABS, 10, 320, 200, 40);
  const wchar_t *pages[] = {L"General", L"Billing", L"Shipping", L"History", L"Advanced", L"About"};
  for (int i = 0; i < ARRAYSIZE(pages); i++)
    TabCtrl_InsertItem(tabs, i, (&(TCITEMW){.mask = TCIF_TEXT, .pszText = (wchar_t *)pages[i]}));

  header = add(window, WC_HEADERW, L"", HDS_BUTTONS, HEADER, 220, 320, 200, 22);
  Header_InsertItem(header, 0, (&(HDITEMW){.mask = HDI_TEXT | HDI_WIDTH | HDI_FORMAT, .cxy = 90, .pszText = L"Date", .fmt = HDF_STRING}));
  Header_InsertItem(header, 1, (&(HDITEMW){.mask = HDI_TEXT | HDI_WIDTH | HDI_FORMAT, .cxy = 90, .pszText = L"Amount", .fmt = HDF_STRING}));

  sizes = add(window, WC_COMBOBOXEXW, L"", WS_TABSTOP | CBS_DROPDOWNLIST, SIZES, 430, 320, 200, 120);
  const wchar_t *choices[] = {L"Small", L"Medium", L"Large"};
  for (int i = 0; i < ARRAYSIZE(choices); i++)
    SendMessageW(sizes, CBEM_INSERTITEMW, 0, (LPARAM)&(COMBOBOXEXITEMW){.mask = CBEIF_TEXT, .iItem = i, .pszText = (wchar_t *)choices[i]});

  add(window, WC_LINK, L"Read the <a href=\"help\">Help</a>, or else look at the <A>terms of delivery</A> first.", WS_TABSTOP, LINKS,
      10, 368, 200, 36);

  status = add(window, STATUSCLASSNAMEW, L"", 0, STATUS, 0, 0, 0, 0);
  SendMessageW(status, SB_SETPARTS, 3, (LPARAM)(int[]){300, 400, -1});
  SendMessageW(status, SB_SETTEXTW, 0, (LPARAM)L"Ready");
  SendMessageW(status, SB_SETTEXTW, 1, (LPARAM)L"\tLine 1");
  SendMessageW(status, SB_SETTEXTW, 2, (LPARAM)L"ANSI");
  ready = TRUE;
}

/* An order form to record tasks in. As in Windows Forms, class names end differently at each start and IDs are handles.
   Given "updated" it is the next version: items in another order, one more button, and everything further down.
   "summary" makes it report all that it holds. */
#include "kit.h"

static HWND form, customer, reference, pin, express, courier, country, product, tabs, files, regions, sketch, status;
static HWND add_line, save, line_dialog, line_item, line_count;
static BOOL updated;
static DWORD suffix;
static wchar_t events[1024];
static POINT pressed;

static void note(const wchar_t *format, ...) {
  va_list values;
  va_start(values, format);
  size_t used = wcslen(events);
  vswprintf(events + used, 1024 - used, format, values);
  va_end(values);
}

static HWND add_generated(const wchar_t *base, const wchar_t *text, DWORD style, int x, int y, int width, int height) {
  wchar_t name[128];
  swprintf(name, 128, L"WindowsForms10.%ls.app.0.%lx_r%lu_ad1", base, suffix, suffix % 90 + 6);
  HWND control = add(form, superclass(base, name), text, style, 0, x, y + (updated ? 34 : 0), width, height);
  SetWindowLongPtrW(control, GWLP_ID, (LONG_PTR)control);
  return control;
}

static HWND add_labelled(const wchar_t *label, const wchar_t *base, DWORD style, int x, int y, int height) {
  add_generated(L"STATIC", label, 0, x, y, 170, 16);
  return add_generated(base, L"", style, x, y + 17, 170, height);
}

static void open_line_dialog(void) {
  RECT at;
  GetWindowRect(form, &at);
  line_dialog = add_window(L"LedgerLine", L"Add line", form, at.left + 80, at.top + 80, 260, 110);
  add(line_dialog, L"Static", L"Item", 0, -1, 10, 13, 60, 18);
  line_item = add(line_dialog, L"Edit", L"", FIELD, 21, 80, 10, 170, 22);
  add(line_dialog, L"Static", L"Count", 0, -1, 10, 43, 60, 18);
  line_count = add(line_dialog, L"Edit", L"1", FIELD, 22, 80, 40, 170, 22);
  add(line_dialog, L"Button", L"OK", WS_TABSTOP | BS_DEFPUSHBUTTON, IDOK, 170, 75, 80, 26);
  EnableWindow(form, FALSE);
  SetFocus(line_item);
}

static void close_line_dialog(BOOL accepted) {
  wchar_t item[64], count[64];
  GetWindowTextW(line_item, item, 64);
  GetWindowTextW(line_count, count, 64);
  if (accepted) note(L"line %ls x %ls;", item, count);
  EnableWindow(form, TRUE);
  DestroyWindow(line_dialog);
}

static BOOL on_sketch(UINT message, WPARAM wparam, LPARAM lparam) {
  POINT at = {(short)LOWORD(lparam), (short)HIWORD(lparam)};
  if (message == WM_LBUTTONDOWN) pressed = at, SetFocus(sketch);
  if (message == WM_LBUTTONUP && abs(at.x - pressed.x) > 10) note(L"stroke %ld,%ld to %ld,%ld;", pressed.x, pressed.y, at.x, at.y);
  if (message == WM_LBUTTONDBLCLK) pressed = at, note(L"dot %ld,%ld;", at.x, at.y);
  if (message == WM_RBUTTONUP) note(L"flag %ld,%ld;", at.x, at.y);
  if (message == WM_MOUSEWHEEL) note(GET_WHEEL_DELTA_WPARAM(wparam) < 0 ? L"out;" : L"in;");
  return message == WM_MOUSEWHEEL;
}

static const wchar_t *chosen_file(void) {
  static wchar_t text[64];
  int row = ListView_GetNextItem(files, -1, LVNI_SELECTED);
  text[0] = 0;
  if (row >= 0) ListView_GetItemText(files, row, 0, text, 64);
  return text;
}

static BOOL watch(HWND window, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (window == sketch) return on_sketch(message, wparam, lparam);
  if (window == line_dialog && message == WM_COMMAND && (wparam == IDOK || wparam == IDCANCEL)) {
    close_line_dialog(wparam == IDOK);
    return TRUE;
  }
  if (window != form) return FALSE;
  if (message == WM_SETFOCUS) SetFocus(customer);
  if (message == WM_NOTIFY && ((NMHDR *)lparam)->hwndFrom == files && ((NMHDR *)lparam)->code == NM_DBLCLK)
    note(L"opened %ls;", chosen_file());
  if (message != WM_COMMAND) return FALSE;
  /* A slow program: keys pile up behind each change. */
  if ((HWND)lparam == reference && HIWORD(wparam) == EN_CHANGE) Sleep(15);
  if ((HWND)lparam == add_line && HIWORD(wparam) == BN_CLICKED) open_line_dialog();
  if (wparam == IDOK || ((HWND)lparam == save && HIWORD(wparam) == BN_CLICKED)) {
    note(L"saved;");
    SetWindowTextW(status, L"Order saved");
  }
  return FALSE;
}

static void command(const wchar_t *line) {
  if (wcscmp(line, L"summary")) return;
  wchar_t listed[64] = L"", tab[64] = L"", region[64] = L"";
  SendMessageW(product, LB_GETTEXT, SendMessageW(product, LB_GETCURSEL, 0, 0), (LPARAM)listed);
  (void)TabCtrl_GetItem(tabs, TabCtrl_GetCurSel(tabs), (&(TCITEMW){TCIF_TEXT, .pszText = tab, .cchTextMax = 64}));
  (void)TreeView_GetItem(regions, (&(TVITEMW){TVIF_TEXT, TreeView_GetSelection(regions), .pszText = region, .cchTextMax = 64}));
  report("summary",
         "\"customer\":%s,\"reference\":%s,\"pin\":%s,\"express\":%s,\"courier\":%s,\"country\":%s,\"product\":%s,"
         "\"tab\":%s,\"file\":%s,\"region\":%s,\"events\":%s",
         json_text(customer), json_text(reference), json_text(pin), SendMessageW(express, BM_GETCHECK, 0, 0) ? "true" : "false",
         SendMessageW(courier, BM_GETCHECK, 0, 0) ? "true" : "false", json_text(country), json(listed), json(tab),
         json(chosen_file()), json(region), json(events));
}

static HTREEITEM add_region(HTREEITEM parent, wchar_t *text) {
  TVINSERTSTRUCTW node = {parent, updated ? TVI_FIRST : TVI_LAST, .item = {TVIF_TEXT, .pszText = text}};
  return TreeView_InsertItem(regions, &node);
}

static void add_items(void) {
  wchar_t *countries[] = {L"Austria", L"Belgium", L"Chile", L"Denmark"}, *products[] = {L"Item 1", L"Item 10", L"Item 2", L"Item 3"};
  wchar_t *pages[] = {L"Order", L"Billing", L"History", L"Notes"}, *names[] = {L"april.csv", L"may.csv", L"june.csv", L"july.csv"};
  for (int i = 0; i < 4; i++) {
    int at = updated ? 3 - i : i;
    SendMessageW(country, CB_ADDSTRING, 0, (LPARAM)countries[at]);
    SendMessageW(product, LB_ADDSTRING, 0, (LPARAM)products[at]);
    (void)TabCtrl_InsertItem(tabs, i, (&(TCITEMW){TCIF_TEXT, .pszText = pages[at]}));
    (void)ListView_InsertItem(files, (&(LVITEMW){LVIF_TEXT, i, .pszText = names[at]}));
  }
  (void)TabCtrl_SetCurSel(tabs, updated ? 3 : 0);
  HTREEITEM north = add_region(NULL, L"North"), south = add_region(NULL, L"South");
  add_region(north, L"Harbour");
  add_region(south, L"Harbour");
  add_region(south, L"Valley");
  (void)TreeView_SelectItem(regions, north);
}

void start(int argc, wchar_t **argv) {
  on_message = watch;
  on_command = command;
  updated = argc > 0 && !wcscmp(argv[0], L"updated");
  suffix = 0x1000000 | (GetTickCount() * 2654435761u >> 8);
  form = add_window(L"Ledger", L"Orders - Ledger", NULL, 40, 40, 560, 400);
  if (updated) add_generated(L"BUTTON", L"Save as draft", 0, 10, -26, 110, 26);
  customer = add_labelled(L"Customer", L"EDIT", FIELD, 10, 8, 22);
  reference = add_labelled(L"Reference", L"EDIT", FIELD, 190, 8, 22);
  pin = add_labelled(L"PIN", L"EDIT", FIELD | ES_PASSWORD, 370, 8, 22);
  country = add_labelled(L"Country", L"COMBOBOX", WS_TABSTOP | CBS_DROPDOWNLIST, 10, 55, 120);
  express = add_generated(L"BUTTON", L"Express", WS_TABSTOP | BS_AUTOCHECKBOX, 190, 73, 80, 20);
  HWND post = add_generated(L"BUTTON", L"By post", WS_TABSTOP | WS_GROUP | BS_AUTORADIOBUTTON, 370, 73, 80, 20);
  SendMessageW(post, BM_SETCHECK, BST_CHECKED, 0);
  courier = add_generated(L"BUTTON", L"By courier", BS_AUTORADIOBUTTON, 455, 73, 90, 20);
  tabs = add_generated(WC_TABCONTROLW, L"", WS_TABSTOP | WS_GROUP, 10, 105, 530, 26);
  product = add_labelled(L"Product", L"LISTBOX", WS_TABSTOP | WS_BORDER | LBS_NOTIFY, 10, 135, 90);
  files = add_labelled(L"Files", WC_LISTVIEWW, WS_TABSTOP | WS_BORDER | LVS_LIST | LVS_SINGLESEL, 190, 135, 90);
  regions = add_labelled(L"Region", WC_TREEVIEWW, WS_TABSTOP | WS_BORDER | TVS_HASBUTTONS | TVS_LINESATROOT, 370, 135, 90);
  sketch = add(form, L"Sketch", L"", WS_BORDER, 0, 10, updated ? 284 : 250, 350, 70);
  add_line = add_generated(L"BUTTON", L"Add line...", WS_TABSTOP, 370, 250, 80, 26);
  save = add_generated(L"BUTTON", L"Save", WS_TABSTOP, 460, 250, 80, 26);
  status = add(form, L"Static", L"Not saved", 0, 77, 370, updated ? 324 : 290, 170, 18);
  add_items();
}

/* A program to be moved, restyled and messaged. "facts HANDLE" reports what it sees of one of its own windows. */
#include "kit.h"

enum { NAME = 101, PASSWORD, SAVE = 201, LOCKED, CHECK, ASK, PANEL = 301, INNER, HIDDEN, COLOURS };
enum { ADD = WM_APP + 1 };

static HWND window;
static BOOL stubborn;

static void report_facts(HWND target) {
  BYTE alpha = 255;
  COLORREF key = 0;
  DWORD flags = 0;
  RECT client;
  GetLayeredWindowAttributes(target, &key, &alpha, &flags);
  GetClientRect(target, &client);
  MapWindowPoints(target, NULL, (POINT *)&client, 2);
  report("facts", "\"style\":%lu,\"exStyle\":%lu,\"alpha\":%d,\"key\":%ld,\"note\":%lu,\"userData\":%lu,\"thread\":%lu,"
         "\"client\":{\"x\":%ld,\"y\":%ld,\"width\":%ld,\"height\":%ld}",
         GetWindowLongW(target, GWL_STYLE), GetWindowLongW(target, GWL_EXSTYLE), alpha,
         flags & LWA_COLORKEY ? (long)key : -1L, HandleToULong(GetPropW(target, L"Note")),
         (DWORD)GetWindowLongPtrW(target, GWLP_USERDATA), GetCurrentThreadId(), client.left, client.top,
         client.right - client.left, client.bottom - client.top);
}

static void command(const wchar_t *line) {
  if (!wcsncmp(line, L"facts ", 6)) report_facts(ULongToHandle(wcstoul(line + 6, NULL, 10)));
  if (!wcsncmp(line, L"title ", 6)) SetWindowTextW(window, line + 6);
  if (!wcsncmp(line, L"open ", 5)) add_window(L"ManagedExtra", line + 5, NULL, 420, 300, 160, 80);
  if (!wcsncmp(line, L"own ", 4)) add_window(L"ManagedExtra", line + 4, window, 420, 60, 160, 80);
  if (!wcsncmp(line, L"add ", 4)) add(window, L"Static", line + 4, 0, 0, 200, 170, 100, 20);
  if (!wcsncmp(line, L"load ", 5)) report("loaded", "\"base\":\"0x%llx\"", (unsigned long long)LoadLibraryW(line + 5));
  if (!wcsncmp(line, L"unload ", 7)) FreeLibrary(GetModuleHandleW(line + 7));
  if (!wcscmp(line, L"stubborn")) stubborn = TRUE;
}

static BOOL watch(HWND target, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (message == WM_CLOSE && stubborn) report("refused", NULL);
  if (message != ADD) return message == WM_CLOSE && stubborn;
  *result = wparam + lparam;
  report("added", "\"sum\":\"%lld\"", (long long)*result);
  return TRUE;
}

static void clicked(HWND parent, int id) {
  if (id == ASK) report("answered", "\"yes\":%s", MessageBoxW(window, L"Really?", L"Question", MB_YESNO) == IDYES ? "true" : "false");
}

void start(int argc, wchar_t **argv) {
  on_command = command;
  on_message = watch;
  on_click = clicked;
  window = add_window(L"ManagedForm", argc ? argv[0] : L"Managed form", NULL, 60, 60, 320, 200);
  SetPropW(window, L"Note", (HANDLE)42);
  add(window, L"Static", L"&Name:", 0, 0, 10, 12, 50, 20);
  SetWindowTextW(add(window, L"Edit", L"", FIELD, NAME, 70, 10, 110, 22), L"Grace");
  add(window, L"Edit", L"hunter2", FIELD | ES_PASSWORD, PASSWORD, 190, 10, 110, 22);
  add(window, L"Button", L"Save &As", WS_TABSTOP | WS_DISABLED, LOCKED, 10, 45, 70, 26);
  add(window, L"Button", L"&Save", WS_TABSTOP, SAVE, 85, 45, 70, 26);
  add(window, L"Button", L"Ask", WS_TABSTOP, ASK, 160, 45, 70, 26);
  add(window, L"Button", L"Urgent", WS_TABSTOP | BS_AUTOCHECKBOX, CHECK, 235, 45, 70, 26);
  add(add(window, L"Panel", L"", 0, PANEL, 10, 85, 170, 70), L"Button", L"Inner", 0, INNER, 20, 15, 80, 26);
  ShowWindow(add(window, L"Button", L"Hidden", 0, HIDDEN, 10, 165, 70, 26), SW_HIDE);
  HWND list = add(window, L"ListBox", L"", WS_BORDER, COLOURS, 190, 85, 110, 70);
  SendMessageW(list, LB_ADDSTRING, 0, (LPARAM)L"Red");
  SendMessageW(list, LB_SETCURSEL, SendMessageW(list, LB_ADDSTRING, 0, (LPARAM)L"Green"), 0);
}

/* The tests' own view of the desktop. Each line of input is a question, answered by one line of JSON. */
#include "kit.h"
#include <tlhelp32.h>

static const char *separator;

static const char *truth(BOOL value) { return value ? "true" : "false"; }

static BOOL CALLBACK print_window(HWND window, LPARAM unused) {
  wchar_t class_name[256] = L"", text[4096] = L"";
  RECT rect = {0};
  DWORD pid = 0;
  HWND parent = GetAncestor(window, GA_PARENT);
  if (parent == GetDesktopWindow()) parent = NULL;
  GetClassNameW(window, class_name, 256);
  InternalGetWindowText(window, text, 4096);
  GetWindowRect(window, &rect);
  GetWindowThreadProcessId(window, &pid);
  printf("%s{\"handle\":%lu,\"parent\":%lu,\"className\":%s,\"text\":%s,\"id\":%u,\"pid\":%lu,"
         "\"rect\":{\"x\":%ld,\"y\":%ld,\"width\":%ld,\"height\":%ld},\"visible\":%s,\"enabled\":%s}",
         separator, HandleToULong(window), HandleToULong(parent), json(class_name), json(text),
         parent ? (unsigned)GetDlgCtrlID(window) : 0, pid, rect.left, rect.top, rect.right - rect.left,
         rect.bottom - rect.top, truth(IsWindowVisible(window)), truth(IsWindowEnabled(window)));
  separator = ",";
  return TRUE;
}

static void print_one(HWND window) {
  if (window) print_window(window, 0);
  else printf("null");
}

static void print_children(HWND parent) {
  printf("[");
  if (parent) EnumChildWindows(parent, print_window, 0);
  else EnumWindows(print_window, 0);
  printf("]");
}

static void print_focus(void) {
  GUITHREADINFO info = {sizeof info};
  GetGUIThreadInfo(GetWindowThreadProcessId(GetForegroundWindow(), NULL), &info);
  print_one(info.hwndFocus);
}

static void print_contents(HWND control) {
  static wchar_t text[200000];
  DWORD_PTR length;
  text[0] = 0;
  BOOL answered = SendMessageTimeoutW(control, WM_GETTEXT, ARRAYSIZE(text), (LPARAM)text, 0, 5000, &length);
  fputs(answered ? json(text) : "null", stdout);
}

static void print_processes(void) {
  HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
  PROCESSENTRY32W entry = {sizeof entry};
  printf("[");
  for (BOOL more = Process32FirstW(snapshot, &entry); more; more = Process32NextW(snapshot, &entry), separator = ",")
    printf("%s{\"pid\":%lu,\"name\":%s}", separator, entry.th32ProcessID, json(entry.szExeFile));
  printf("]");
  CloseHandle(snapshot);
}

static BOOL terminate(DWORD pid) {
  HANDLE process = OpenProcess(PROCESS_TERMINATE | SYNCHRONIZE, FALSE, pid);
  BOOL ended = TerminateProcess(process, 1) && WaitForSingleObject(process, 30000) == WAIT_OBJECT_0;
  CloseHandle(process);
  return ended;
}

void start(int argc, wchar_t **argv) {
  /* Holding the desktop keeps Wine from closing it between tests. */
  GetDesktopWindow();
  char line[256], question[32];
  while (fgets(line, sizeof line, stdin)) {
    unsigned long number = 0;
    int x = 0, y = 0, width = 0, height = 0;
    sscanf(line, "%31s %lu %d %d %d %d", question, &number, &x, &y, &width, &height);
    HWND window = ULongToHandle(number);
    separator = "";
    if (!strcmp(question, "children")) print_children(window);
    else if (!strcmp(question, "foreground")) print_one(GetForegroundWindow());
    else if (!strcmp(question, "focus")) print_focus();
    else if (!strcmp(question, "contents")) print_contents(window);
    else if (!strcmp(question, "processes")) print_processes();
    else if (!strcmp(question, "button")) fputs(truth(GetAsyncKeyState(VK_LBUTTON) < 0), stdout);
    else if (!strcmp(question, "x11"))
      printf("%lu", HandleToULong(GetPropW(GetAncestor(window, GA_ROOT), L"__wine_x11_whole_window")));
    else if (!strcmp(question, "terminate")) fputs(truth(terminate(number)), stdout);
    else if (!strcmp(question, "move"))
      fputs(truth(SetWindowPos(window, NULL, x, y, width, height, SWP_NOZORDER | SWP_NOACTIVATE)), stdout);
    printf("\n");
    fflush(stdout);
  }
  exit(0);
}

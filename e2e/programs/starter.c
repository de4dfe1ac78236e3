/* Reports how it was started. Given "--then PROGRAM", it starts that program after a while and exits. */
#include "kit.h"

void start(int argc, wchar_t **argv) {
  wchar_t folder[MAX_PATH];
  GetCurrentDirectoryW(MAX_PATH, folder);
  for (int i = 0; i < argc; i++) report("argument", "\"text\":%s", json(argv[i]));
  report("started", "\"folder\":%s,\"hasPassword\":%s", json(folder), _wgetenv(L"BM_PASSWORD") ? "true" : "false");
  if (argc == 2 && !wcscmp(argv[0], L"--then")) {
    Sleep(200);
    PROCESS_INFORMATION process;
    CreateProcessW(argv[1], NULL, NULL, NULL, FALSE, 0, NULL, NULL, &(STARTUPINFOW){sizeof(STARTUPINFOW)}, &process);
    ExitProcess(0);
  }
  if (argc == 1 && !wcsncmp(argv[0], L"http", 4)) ExitProcess(0);
  add_window(L"Starter", L"Starter", NULL, 40, 40, 200, 100);
}

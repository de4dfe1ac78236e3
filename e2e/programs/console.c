/* Runs what follows " -- " with a hidden console and these standard streams. PowerShell needs a console. */
#include "kit.h"

void start(int argc, wchar_t **argv) {
  STARTUPINFOW startup = {sizeof(STARTUPINFOW), .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
  PROCESS_INFORMATION process;
  DWORD code = 99;
  wchar_t *command = wcsstr(GetCommandLineW(), L" -- ") + 4;
  if (CreateProcessW(NULL, command, NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &startup, &process)) {
    WaitForSingleObject(process.hProcess, INFINITE);
    GetExitCodeProcess(process.hProcess, &code);
  }
  ExitProcess(code);
}

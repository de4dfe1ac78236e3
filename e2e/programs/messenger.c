/* Sends the tests' messages to other programs' controls. Each line of input is answered by one line of JSON.
     bits WINDOW                           32 or 64
     origin WINDOW                         where its client area starts on the screen
     style WINDOW BITS                     adds them to its style
     send WINDOW MESSAGE WPARAM LPARAM     the result
     pass WINDOW MESSAGE WPARAM WORD...    LPARAM points at the 32-bit words; a word `@` points at room for a text */
#include "kit.h"

typedef struct {
  INT32 words[64];
  wchar_t text[512];
} Block;

static long long next_number(void) { return strtoll(strtok(NULL, " \n"), NULL, 10); }

static HANDLE process_of(HWND window) {
  DWORD pid = 0;
  GetWindowThreadProcessId(window, &pid);
  return OpenProcess(PROCESS_ALL_ACCESS, FALSE, pid);
}

static int bits_of(HWND window) {
  HANDLE process = process_of(window);
  BOOL is_32 = FALSE;
  IsWow64Process(process, &is_32);
  CloseHandle(process);
  return is_32 ? 32 : 64;
}

static void pass(HWND window, UINT message, WPARAM wparam) {
  HANDLE process = process_of(window);
  /* The system itself carries the data of its own messages between processes. */
  BOOL is_carried = message < WM_USER;
  /* Wine gives the lowest free address, so one word holds it. */
  Block block = {0}, *remote = VirtualAllocEx(process, NULL, sizeof block, MEM_COMMIT, PAGE_READWRITE);
  INT32 *word = block.words;
  for (char *token; (token = strtok(NULL, " \n"));)
    *word++ = *token == '@' ? PtrToLong(remote->text) : (INT32)strtoll(token, NULL, 10);
  DWORD_PTR result = 0;
  WriteProcessMemory(process, remote, &block, sizeof block, NULL);
  if (SendMessageTimeoutW(window, message, wparam, (LPARAM)(is_carried ? &block : remote), 0, 30000, &result)) {
    if (!is_carried) ReadProcessMemory(process, remote, &block, sizeof block, NULL);
    printf("{\"result\":%lld,\"text\":%s,", (long long)result, json(block.text));
    printf("\"wordsAsText\":%s,\"words\":[", json((wchar_t *)block.words));
    for (int i = 0; i < ARRAYSIZE(block.words); i++) printf(i ? ",%d" : "%d", block.words[i]);
    printf("]}");
  } else printf("null");
  VirtualFreeEx(process, remote, 0, MEM_RELEASE);
  CloseHandle(process);
}

static void send_plainly(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
  DWORD_PTR result = 0;
  if (SendMessageTimeoutW(window, message, wparam, lparam, 0, 30000, &result)) printf("%lld", (long long)result);
  else printf("null");
}

void start(int argc, wchar_t **argv) {
  char line[1024];
  while (fgets(line, sizeof line, stdin)) {
    const char *question = strtok(line, " ");
    HWND window = ULongToHandle(next_number());
    if (!strcmp(question, "bits")) printf("%d", bits_of(window));
    else if (!strcmp(question, "style"))
      printf("%ld", SetWindowLongW(window, GWL_STYLE, GetWindowLongW(window, GWL_STYLE) | next_number()));
    else if (!strcmp(question, "origin")) {
      POINT origin = {0};
      ClientToScreen(window, &origin);
      printf("{\"x\":%ld,\"y\":%ld}", origin.x, origin.y);
    } else {
      UINT message = next_number();
      WPARAM wparam = next_number();
      if (!strcmp(question, "pass")) pass(window, message, wparam);
      else send_plainly(window, message, wparam, next_number());
    }
    printf("\n");
    fflush(stdout);
  }
  exit(0);
}

#include "kit.h"

const char *json(const wchar_t *text) {
  static _Thread_local char *recent[16];
  static _Thread_local int next;
  char **slot = &recent[next++ % 16];
  char *out = *slot = realloc(*slot, wcslen(text) * 6 + 3);
  *out++ = '"';
  for (; *text; text++) {
    if (*text >= ' ' && *text < 127 && *text != '"' && *text != '\\') *out++ = (char)*text;
    else out += sprintf(out, "\\u%04x", *text);
  }
  strcpy(out, "\"");
  return *slot;
}

const char *json_text(HWND control) {
  int size = GetWindowTextLengthW(control) + 1;
  wchar_t *text = calloc(size, sizeof *text);
  GetWindowTextW(control, text, size);
  const char *quoted = json(text);
  free(text);
  return quoted;
}

static const char *program_name(void) {
  wchar_t path[MAX_PATH];
  GetModuleFileNameW(NULL, path, MAX_PATH);
  *wcsrchr(path, '.') = 0;
  return json(wcsrchr(path, '\\') + 1);
}

void report(const char *event, const char *fields, ...) {
  const wchar_t *path = _wgetenv(L"CASEMENT_REPORT");
  if (!path) return;
  va_list values;
  va_start(values, fields);
  char *line = malloc(1024 + (fields ? vsnprintf(NULL, 0, fields, values) : 0));
  va_end(values);

  int length = sprintf(line, "{\"program\":%s,\"pid\":%lu,\"event\":\"%s\"%s", program_name(),
                       GetCurrentProcessId(), event, fields ? "," : "");
  va_start(values, fields);
  if (fields) length += vsprintf(line + length, fields, values);
  va_end(values);
  length += sprintf(line + length, "}\n");

  /* Several programs share the file, and Wine's append is a seek and then a write. */
  HANDLE turn = CreateMutexW(NULL, FALSE, L"casement-report");
  WaitForSingleObject(turn, INFINITE);
  HANDLE file = CreateFileW(path, FILE_APPEND_DATA, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_ALWAYS, 0, NULL);
  DWORD written;
  WriteFile(file, line, length, &written, NULL);
  CloseHandle(file);
  ReleaseMutex(turn);
  CloseHandle(turn);
  free(line);
}

/* A main window that opens a "Reminder" at each "open", each with an OK button that has the next ID from 701. */
#include "kit.h"

static HWND main_window, reminder;
static int opened;

static void command(const wchar_t *line) {
  if (!wcscmp(line, L"open")) {
    reminder = add_window(L"DialogsReminder", L"Reminder", main_window, 360, 80, 200, 80);
    add(reminder, L"Button", L"OK", WS_TABSTOP, 700 + ++opened, 10, 10, 80, 26);
  }
  if (!wcscmp(line, L"close")) DestroyWindow(reminder);
  if (!wcscmp(line, L"quit")) DestroyWindow(main_window);
}

void start(int argc, wchar_t **argv) {
  on_command = command;
  main_window = add_window(L"DialogsMain", L"Diary", NULL, 40, 80, 280, 160);
}

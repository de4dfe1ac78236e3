/* As Delphi and VB6 do: the form is owned by a visible window of no size that has the same title. */
#include "kit.h"

static void add_with_handle_as_id(HWND form, const wchar_t *class_name, const wchar_t *text, DWORD style, int y) {
  HWND control = add(form, class_name, text, style, 0, 20, y, 160, 24);
  SetWindowLongPtrW(control, GWLP_ID, (LONG_PTR)control);
}

static BOOL end_with_the_form(HWND window, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  if (message == WM_CLOSE) PostQuitMessage(0);
  return FALSE;
}

void start(int argc, wchar_t **argv) {
  on_message = end_with_the_form;
  HWND application = add_window(L"TApplication", L"Stock Control", NULL, 300, 300, 0, 0);
  HWND form = add_window(L"TMainForm", L"Stock Control", application, 40, 40, 300, 140);
  superclass(L"Edit", L"TEdit");
  add_with_handle_as_id(form, L"TEdit", L"", FIELD, 15);
  add_with_handle_as_id(form, L"TEdit", L"", FIELD, 50);
  add_with_handle_as_id(form, superclass(L"Button", L"TButton"), L"&Post", WS_TABSTOP, 90);
}

/* Looks like Windows Forms: class names end differently at each start, IDs are handles, and controls have names. */
#include "kit.h"

static UINT get_control_name;
static DWORD suffix;

/* As in .NET, the buffer must be in this process, for the system does not carry this message's data across. */
static LRESULT CALLBACK answer_name(HWND control, UINT message, WPARAM size, LPARAM buffer, UINT_PTR id,
                                    DWORD_PTR name) {
  if (message != get_control_name) return DefSubclassProc(control, message, size, buffer);
  size_t needed = wcslen((wchar_t *)name) + 1;
  if (!buffer) return needed * sizeof(wchar_t);
  if (size < needed) return -1;
  wcscpy((wchar_t *)buffer, (wchar_t *)name);
  return needed;
}

static const wchar_t *class_for(const wchar_t *base) {
  static wchar_t name[128];
  swprintf(name, 128, L"WindowsForms10.%ls.app.0.%lx_r%lu_ad1", base, suffix, suffix % 90 + 6);
  return wcsncmp(base, L"Window", 6) ? superclass(base, name) : name;
}

static HWND add_named(HWND parent, const wchar_t *base, const wchar_t *name, const wchar_t *text, DWORD style,
                      int x, int y, int width, int height) {
  HWND control = add(parent, class_for(base), text, style, 0, x, y, width, height);
  SetWindowLongPtrW(control, GWLP_ID, (LONG_PTR)control);
  SetWindowSubclass(control, answer_name, 0, (DWORD_PTR)name);
  return control;
}

void start(int argc, wchar_t **argv) {
  get_control_name = RegisterWindowMessageW(L"WM_GETCONTROLNAME");
  suffix = 0x1000000 | (GetTickCount() * 2654435761u >> 8);
  HWND form = add_window(class_for(L"Window.8"), L"Customer", NULL, 40, 40, 340, 200);
  SetWindowSubclass(form, answer_name, 0, (DWORD_PTR)L"customerForm");
  add_named(form, L"STATIC", L"nameLabel", L"Name", 0, 10, 15, 70, 18);
  add_named(form, L"EDIT", L"nameBox", L"", FIELD, 90, 12, 230, 22);
  add_named(form, L"STATIC", L"cityLabel", L"City", 0, 10, 45, 70, 18);
  add_named(form, L"EDIT", L"cityBox", L"", FIELD, 90, 42, 230, 22);
  add_named(form, L"STATIC", L"pinLabel", L"PIN", 0, 10, 75, 70, 18);
  add_named(form, L"EDIT", L"pinBox", L"", FIELD | ES_PASSWORD, 90, 72, 230, 22);
  add_named(form, L"EDIT", L"", L"", FIELD, 90, 102, 230, 22);
  HWND panel = add_named(form, L"Window.8", L"buttonPanel", L"", 0, 10, 145, 320, 45);
  add_named(panel, L"BUTTON", L"okButton", L"OK", WS_TABSTOP, 120, 8, 90, 26);
  add_named(panel, L"BUTTON", L"cancelButton", L"Cancel", WS_TABSTOP, 220, 8, 90, 26);
}

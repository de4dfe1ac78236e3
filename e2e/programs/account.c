/* A password change form: the current password, the new one, and the new one again. */
#include "kit.h"

static void clicked(HWND window, int id) {
  report("changed", "\"current\":%s,\"new\":%s,\"again\":%s", json_text(GetDlgItem(window, 11)),
         json_text(GetDlgItem(window, 12)), json_text(GetDlgItem(window, 13)));
  MessageBoxW(window, L"Your password has been changed.", L"Password changed", MB_OK);
}

void start(int argc, wchar_t **argv) {
  on_click = clicked;
  HWND window = add_window(L"Account", L"Change password", NULL, 40, 40, 330, 150);
  const wchar_t *labels[] = {L"Current password", L"New password", L"Repeat it"};
  for (int i = 0; i < 3; i++) {
    add(window, L"Static", labels[i], 0, -1, 10, 13 + i * 32, 110, 20);
    add(window, L"Edit", L"", FIELD | ES_PASSWORD, 11 + i, 130, 10 + i * 32, 180, 22);
  }
  add(window, L"Button", L"Change", WS_TABSTOP | BS_DEFPUSHBUTTON, IDOK, 230, 110, 80, 26);
}

/* Controls that hold a value. The program keeps only what they tell it, and Save reports that as "saved".
   With an argument Save also ends the program, and with a second the controls start at other values. */
#include "kit.h"
#include <richedit.h>

enum { SAVE = 1, VOLUME = 101, COPIES, COPIES_ARROWS, WEIGHT, WEIGHT_ARROWS, ZOOM, DUE, ALARM, UNTIL, HOST, SHORTCUT,
       GAIN, PRICE, PRICE_BOX, PRICE_ARROWS, DAY, STAY, NOTES, TERMS, LAST };

static HWND top;
static wchar_t told[LAST][80];
static int closes, tenths = 15;

#define TELL(id, ...) _snwprintf(told[id], 79, __VA_ARGS__)
#define SEND(id, message, wparam, lparam) SendDlgItemMessageW(top, id, message, (WPARAM)(wparam), (LPARAM)(lparam))
#define ISO(day) (day).wYear, (day).wMonth, (day).wDay

static HWND row(const wchar_t *label, const wchar_t *kind, DWORD style, int id) {
  static int y = -20;
  add(top, L"Static", label, 0, -1, 10, y += 30, 70, 20);
  return add(top, kind, L"", WS_TABSTOP | style, id, 80, y, 200, 22);
}

static void show_weight(void) {
  TELL(WEIGHT, L"%d.%d", tenths / 10, tenths % 10);
  SetDlgItemTextW(top, WEIGHT, told[WEIGHT]);
}

/* As most programs do, it asks the bar where the thumb is being held. */
static void scroll(HWND bar, int code) {
  SCROLLINFO info = {sizeof info, SIF_ALL};
  GetScrollInfo(bar, SB_CTL, &info);
  int old = info.nPos, steps[] = {-1, 1, -10, 10};
  SetScrollPos(bar, SB_CTL, code <= SB_PAGEDOWN ? old + steps[code] : code == SB_THUMBTRACK ? info.nTrackPos : old, TRUE);
  if (GetScrollPos(bar, SB_CTL) != old) TELL(ZOOM, L"%d", GetScrollPos(bar, SB_CTL));
}

static BOOL notified(NMHDR *header) {
  int id = header->idFrom;
  NMUPDOWN *spin = (NMUPDOWN *)header;
  NMDATETIMECHANGE *picked = (NMDATETIMECHANGE *)header;
  NMSELCHANGE *days = (NMSELCHANGE *)header;
  DWORD address;
  if (header->code == UDN_DELTAPOS && id == COPIES_ARROWS) TELL(COPIES, L"%d", spin->iPos + spin->iDelta);
  if (header->code == UDN_DELTAPOS && id == WEIGHT_ARROWS) return tenths -= spin->iDelta, show_weight(), TRUE;
  if (header->code == DTN_DATETIMECHANGE) {
    if (picked->dwFlags == GDT_NONE) TELL(id, L"none");
    else if (id == ALARM) TELL(id, L"%02d:%02d:%02d", picked->st.wHour, picked->st.wMinute, picked->st.wSecond);
    else TELL(id, L"%d-%02d-%02d", ISO(picked->st));
  }
  if (header->code == MCN_SELCHANGE && id == DAY) TELL(id, L"%d-%02d-%02d", ISO(days->stSelStart));
  if (header->code == MCN_SELECT && id == STAY) TELL(id, L"%d-%02d-%02d/%d-%02d-%02d", ISO(days->stSelStart), ISO(days->stSelEnd));
  if (header->code == IPN_FIELDCHANGED && SEND(HOST, IPM_GETADDRESS, 0, &address)) TELL(HOST, L"%08lx", address);
  return FALSE;
}

static BOOL handle(HWND window, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result) {
  HWND from = (HWND)lparam;
  int id = LOWORD(wparam), code = HIWORD(wparam);
  if (message == WM_NOTIFY) return *result = notified((NMHDR *)lparam);
  if (message == WM_HSCROLL && GetDlgCtrlID(from) == ZOOM) scroll(from, LOWORD(wparam));
  if (message == WM_HSCROLL && GetDlgCtrlID(from) == VOLUME && LOWORD(wparam) == TB_ENDTRACK)
    TELL(VOLUME, L"%d", (int)SEND(VOLUME, TBM_GETPOS, 0, 0));
  /* This one snaps to tens. */
  if (message == WM_HSCROLL && GetDlgCtrlID(from) == GAIN) SEND(GAIN, TBM_SETPOS, TRUE, SEND(GAIN, TBM_GETPOS, 0, 0) / 10 * 10);
  if (message != WM_COMMAND) return FALSE;
  if (id == SHORTCUT && code == EN_CHANGE) TELL(id, L"%04x", (int)SEND(id, HKM_GETHOTKEY, 0, 0));
  if (id == NOTES && code == EN_CHANGE) GetWindowTextW(from, told[id], 79);
  if (id == COPIES && code == EN_KILLFOCUS && SEND(id, EM_GETMODIFY, 0, 0)) GetWindowTextW(from, told[id], 79);
  if (id == PRICE_BOX && code == EN_KILLFOCUS) {
    GetWindowTextW(from, told[PRICE], 79);
    TELL(PRICE, L"%.2f", min(_wtof(told[PRICE]), 100));
    SetWindowTextW(from, told[PRICE]);
  }
  return FALSE;
}

static void save(HWND parent, int id) {
  static const struct { const char *name; int id; } fields[] = {
    {"volume", VOLUME}, {"copies", COPIES}, {"weight", WEIGHT}, {"zoom", ZOOM}, {"due", DUE}, {"alarm", ALARM}, {"until", UNTIL},
    {"host", HOST}, {"shortcut", SHORTCUT}, {"price", PRICE}, {"day", DAY}, {"stay", STAY}, {"notes", NOTES}};
  char line[4000] = "";
  for (int i = 0; i < ARRAYSIZE(fields); i++)
    sprintf(line + strlen(line), "%s\"%s\":%s", i ? "," : "", fields[i].name, json(told[fields[i].id]));
  if (id == SAVE) report("saved", "%s", line);
  if (id == SAVE && closes) DestroyWindow(top);
}

void start(int argc, wchar_t **argv) {
  int changed = argc > 1;
  closes = argc > 0;
  SYSTEMTIME day = {2024, changed ? 7 : 3, 0, 5, changed ? 20 : 8}, range[] = {{2020, 1, 0, 1}, {2030, 12, 0, 31}}, stay[] = {day, day};
  InitCommonControlsEx(&(INITCOMMONCONTROLSEX){sizeof(INITCOMMONCONTROLSEX), ICC_INTERNET_CLASSES | ICC_DATE_CLASSES});
  LoadLibraryW(L"msftedit.dll");
  top = add_window(L"Values", L"Values", NULL, 40, 60, 560, 500);

  SendMessageW(row(L"Volume", TRACKBAR_CLASSW, 0, VOLUME), TBM_SETPOS, TRUE, changed ? 70 : 20);
  row(L"Copies", L"Edit", FIELD, COPIES);
  add(top, UPDOWN_CLASSW, L"", UDS_AUTOBUDDY | UDS_SETBUDDYINT | UDS_ALIGNRIGHT | UDS_ARROWKEYS, COPIES_ARROWS, 0, 0, 0, 0);
  SEND(COPIES_ARROWS, UDM_SETRANGE32, 1, 5000);
  SEND(COPIES_ARROWS, UDM_SETACCEL, 1, (&(UDACCEL){0, 2}));
  SEND(COPIES_ARROWS, UDM_SETPOS32, 0, changed ? 30 : 2);
  row(L"Weight", L"Edit", FIELD | ES_READONLY, WEIGHT);
  add(top, UPDOWN_CLASSW, L"", UDS_AUTOBUDDY | UDS_ALIGNRIGHT, WEIGHT_ARROWS, 0, 0, 0, 0);
  SEND(WEIGHT_ARROWS, UDM_SETRANGE32, 100, 0);
  show_weight();
  SetScrollInfo(row(L"Zoom", L"ScrollBar", 0, ZOOM), SB_CTL, &(SCROLLINFO){sizeof(SCROLLINFO), SIF_ALL, 0, 209, 10, changed ? 150 : 50}, TRUE);
  row(L"Due", DATETIMEPICK_CLASSW, 0, DUE);
  SEND(DUE, DTM_SETFORMATW, 0, L"MM/dd/yyyy");
  SEND(DUE, DTM_SETRANGE, GDTR_MIN | GDTR_MAX, range);
  row(L"Alarm", superclass(DATETIMEPICK_CLASSW, L"TDateTimePicker"), DTS_TIMEFORMAT, ALARM);
  row(L"Until", superclass(DATETIMEPICK_CLASSW, L"WindowsForms10.SysDateTimePick32.app.0.1"), DTS_SHOWNONE, UNTIL);
  for (int id = DUE; id <= UNTIL; id++) SEND(id, DTM_SETSYSTEMTIME, GDT_VALID, &day);
  row(L"Host", WC_IPADDRESSW, 0, HOST);
  SEND(HOST, IPM_SETRANGE, 0, MAKEIPRANGE(1, 223));
  row(L"Shortcut", HOTKEY_CLASSW, 0, SHORTCUT);
  row(L"Gain", superclass(TRACKBAR_CLASSW, L"TTrackBar"), 0, GAIN);
  /* The windows of a NumericUpDown. */
  HWND price = row(L"Price", L"WindowsForms10.Window.8.app.0.1", 0, PRICE);
  add(price, superclass(L"Edit", L"WindowsForms10.EDIT.app.0.1"), L"1.00", FIELD, PRICE_BOX, 0, 0, 184, 22);
  add(price, L"WindowsForms10.Window.8.app.0.1", L"", 0, PRICE_ARROWS, 184, 0, 16, 22);

  SendMessageW(add(top, MONTHCAL_CLASSW, L"", WS_TABSTOP, DAY, 300, 10, 250, 180), MCM_SETCURSEL, 0, (LPARAM)&day);
  SendMessageW(add(top, MONTHCAL_CLASSW, L"", WS_TABSTOP | MCS_MULTISELECT, STAY, 300, 200, 250, 180), MCM_SETSELRANGE, 0, (LPARAM)stay);
  add(top, MSFTEDIT_CLASS, L"", WS_TABSTOP | WS_BORDER | ES_MULTILINE | ES_WANTRETURN | ES_DISABLENOSCROLL, NOTES, 10, 390, 270, 60);
  SEND(NOTES, EM_SETEVENTMASK, 0, ENM_CHANGE);
  SendMessageW(add(top, MSFTEDIT_CLASS, L"Terms", WS_BORDER | ES_MULTILINE, TERMS, 300, 390, 250, 60), EM_SETREADONLY, TRUE, 0);
  add(top, L"Button", L"Save", WS_TABSTOP, SAVE, 10, 465, 90, 26);
  on_message = handle;
  on_click = save;
}

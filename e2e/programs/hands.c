/* The user's hands where there is no xdotool. Each line of input is one event, answered by the pointer's place. */
#include "kit.h"

static void inject(INPUT input) {
  if (SendInput(1, &input, sizeof input) != 1) exit(1);
}

static void mouse(DWORD flags, int x, int y, int data) {
  inject((INPUT){INPUT_MOUSE, .mi = {.dx = x, .dy = y, .mouseData = data, .dwFlags = flags}});
}

/* The middle of the pixel, on SendInput's scale of 65536 across all monitors. */
static int scaled(int at, int origin, int size) {
  return ((at - GetSystemMetrics(origin)) * 65536LL + 32768) / GetSystemMetrics(size);
}

static void move(int x, int y) {
  mouse(MOUSEEVENTF_MOVE | MOUSEEVENTF_ABSOLUTE | MOUSEEVENTF_VIRTUALDESK,
        scaled(x, SM_XVIRTUALSCREEN, SM_CXVIRTUALSCREEN), scaled(y, SM_YVIRTUALSCREEN, SM_CYVIRTUALSCREEN), 0);
}

static void key(int code, BOOL down) {
  BOOL extended = (code >= VK_PRIOR && code <= VK_DELETE) || code == VK_LWIN;
  DWORD flags = (down ? 0 : KEYEVENTF_KEYUP) | (extended ? KEYEVENTF_EXTENDEDKEY : 0);
  inject((INPUT){INPUT_KEYBOARD, .ki = {code, MapVirtualKeyW(code, MAPVK_VK_TO_VSC), flags}});
}

/* By its key where the layout has one that needs at most Shift. */
static void character(wchar_t unit) {
  SHORT found = VkKeyScanW(unit == L'\n' ? L'\r' : unit);
  if (found == -1 || found >> 8 > 1) {
    inject((INPUT){INPUT_KEYBOARD, .ki = {0, unit, KEYEVENTF_UNICODE}});
    inject((INPUT){INPUT_KEYBOARD, .ki = {0, unit, KEYEVENTF_UNICODE | KEYEVENTF_KEYUP}});
    return;
  }
  if (found >> 8) key(VK_LSHIFT, TRUE);
  key(found & 0xFF, TRUE);
  key(found & 0xFF, FALSE);
  if (found >> 8) key(VK_LSHIFT, FALSE);
}

void start(int argc, wchar_t **argv) {
  static const DWORD PRESSES[] = {MOUSEEVENTF_LEFTDOWN, MOUSEEVENTF_MIDDLEDOWN, MOUSEEVENTF_RIGHTDOWN};
  static const DWORD RELEASES[] = {MOUSEEVENTF_LEFTUP, MOUSEEVENTF_MIDDLEUP, MOUSEEVENTF_RIGHTUP};
  SetProcessDPIAware();
  char line[64], act[16];
  while (fgets(line, sizeof line, stdin)) {
    int first = 0, second = 0;
    sscanf(line, "%15s %d %d", act, &first, &second);
    if (!strcmp(act, "move")) move(first, second);
    else if (!strcmp(act, "button")) mouse((second ? PRESSES : RELEASES)[first - 1], 0, 0, 0);
    else if (!strcmp(act, "wheel")) mouse(MOUSEEVENTF_WHEEL, 0, 0, -first * WHEEL_DELTA);
    else if (!strcmp(act, "key")) key(first, second);
    else if (!strcmp(act, "character")) character(first);
    else if (!strcmp(act, "release") && GetAsyncKeyState(first) < 0) {
      if (second) mouse(RELEASES[second - 1], 0, 0, 0);
      else key(first, FALSE);
    }
    POINT at = {0};
    GetCursorPos(&at);
    printf("{\"x\":%ld,\"y\":%ld}\n", at.x, at.y);
    fflush(stdout);
  }
  exit(0);
}

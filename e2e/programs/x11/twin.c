/* With ../twin.c, one program for both desktops: the same windows, commands and reports. "twin TITLE [X]". */
#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ATOM(name) XInternAtom(display, name, False)
#define REPORT(event, fields, ...) printf("{\"event\":\"" event "\"," fields "}\n", __VA_ARGS__)

static Display *display;
static Window root, window, pad, inner, menu;
static XIC context;
static int commands_done, is_hung, is_churning;

static void set_title(Window target, const char *title) {
  Xutf8SetWMProperties(display, target, title, NULL, NULL, 0, NULL, NULL, NULL);
}

static Window add(Window parent, char *class, const char *title, int x, int y, int width, int height, int colour) {
  Window made = XCreateSimpleWindow(display, parent, x, y, width, height, 0, 0, colour);
  set_title(made, title);
  XSetClassHint(display, made, &(XClassHint){"twin", class});
  if (parent != root) XMapWindow(display, made);
  return made;
}

static Window add_window(const char *title, int x, int y, int width, int height) {
  Window made = add(root, "Twin", title, x, y, width, height, 0xd0d0d0);
  XSetWMNormalHints(display, made, &(XSizeHints){.flags = USPosition});
  XSetWMProtocols(display, made, (Atom[]){ATOM("WM_DELETE_WINDOW"), ATOM("_NET_WM_PING")}, getenv("NO_PING") ? 1 : 2);
  return made;
}

static void set_atom(Window target, const char *name, const char *value) {
  XChangeProperty(display, target, ATOM(name), XA_ATOM, 32, PropModeReplace, (void *)(Atom[]){ATOM(value)}, 1);
}

static void command(const char *line) {
  if (!strncmp(line, "title ", 6)) set_title(window, line + 6);
  if (!strcmp(line, "hang") || !strcmp(line, "resume")) is_hung = line[0] == 'h';
  if (!strcmp(line, "churn")) is_churning = 1;
  if (!strcmp(line, "swap")) XSetPointerMapping(display, (unsigned char[]){3, 2, 1, 4, 5, 6, 7, 8, 9, 10}, 10);
  if (!strcmp(line, "unswap")) XSetPointerMapping(display, (unsigned char[]){1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, 10);
  if (!strcmp(line, "lock")) XGrabKeyboard(display, root, False, GrabModeAsync, GrabModeAsync, CurrentTime);
  if (!strcmp(line, "unlock")) XUngrabKeyboard(display, CurrentTime);
  if (!strcmp(line, "cover")) add(window, "Panel", "cover", 100, 30, 120, 60, 0);
  /* Out of its panel, to where the pad is. */
  if (!strcmp(line, "clip")) XMoveWindow(display, inner, 0, -100);
  if (!strcmp(line, "dialog")) {
    Window dialog = add_window("Question", 420, 60, 160, 80);
    XSetTransientForHint(display, dialog, window);
    set_atom(dialog, "_NET_WM_STATE", "_NET_WM_STATE_MODAL");
    XMapWindow(display, dialog);
  }
  /* It is destroyed by the press that chooses from it. */
  if (!strcmp(line, "menu")) {
    menu = add(root, "Twin", "", 300, 200, 200, 200, 0xffffff);
    XChangeWindowAttributes(display, menu, CWOverrideRedirect, &(XSetWindowAttributes){.override_redirect = True});
    set_atom(menu, "_NET_WM_WINDOW_TYPE", "_NET_WM_WINDOW_TYPE_POPUP_MENU");
    XSelectInput(display, menu, ButtonPressMask);
    XMapRaised(display, menu);
    XGrabKeyboard(display, menu, False, GrabModeAsync, GrabModeAsync, CurrentTime);
  }
  XSync(display, False);
  REPORT("done", "\"count\":%d", ++commands_done);
}

static void on_key(XKeyEvent *event) {
  char text[32] = "";
  KeySym keysym;
  Status status;
  Xutf8LookupString(context, event, text, sizeof text - 1, &keysym, &status);
  if ((unsigned char)text[0] >= ' ') REPORT("typed", "\"text\":\"%s%s\"", strchr("\"\\", text[0]) ? "\\" : "", text);
  keysym = event->keycode ? XLookupKeysym(event, 0) : NoSymbol;
  if (keysym == XK_Return || keysym == XK_F5 || keysym == XK_F9 || keysym == XK_Escape || keysym == XK_a)
    REPORT("pressed", "\"key\":\"%s%s%s\"", event->state & ControlMask ? "ctrl+" : "",
           event->state & ShiftMask ? "shift+" : "", XKeysymToString(keysym));
}

static void on_event(XEvent *event) {
  XButtonEvent *button = &event->xbutton;
  if (event->type == KeyPress) on_key(&event->xkey);
  else if (event->type == MappingNotify) XRefreshKeyboardMapping(&event->xmapping);
  else if (event->type == MapNotify && event->xmap.window == window) REPORT("ready", "\"handle\":%lu", window);
  else if (event->type == ButtonPress && button->window == menu) XDestroyWindow(display, menu);
  else if (event->type == ButtonPress && button->button > 3) REPORT("wheel", "\"notches\":%d", button->button == 5 ? 1 : -1);
  else if (event->type == ButtonPress)
    REPORT("mouse", "\"button\":\"%s\",\"x\":%d,\"y\":%d", (char *[]){"left", "middle", "right"}[button->button - 1], button->x, button->y);
  else if (event->type == ButtonRelease && button->button == 1) REPORT("released", "\"x\":%d,\"y\":%d", button->x, button->y);
  else if (event->type == ClientMessage && event->xclient.data.l[0] == ATOM("WM_DELETE_WINDOW")) exit(0);
  else if (event->type == ClientMessage && event->xclient.data.l[0] == ATOM("_NET_WM_PING")) {
    event->xclient.window = root;
    XSendEvent(display, root, False, SubstructureNotifyMask | SubstructureRedirectMask, event);
  }
}

static void churn(void) {
  static Window last;
  /* Not before it is shown: a window manager that falls behind would never list one. */
  XWindowAttributes seen;
  if (last && XGetWindowAttributes(display, last, &seen) && seen.map_state != IsViewable) return;
  if (last) XDestroyWindow(display, last);
  last = add_window("Passing", 400, 300, 100, 100);
  for (int i = 0; i < 10; i++) add(add(last, "Panel", "a", i, i, 50, 50, 0), "Panel", "b", 0, 0, 9, 9, 0);
  XMapWindow(display, last);
}

int main(int argc, char **argv) {
  /* It ends with 1 when its display does, even in the middle of a request. */
  signal(SIGPIPE, SIG_IGN);
  setlocale(LC_ALL, "");
  XSetLocaleModifiers("@im=none");
  setvbuf(stdout, NULL, _IOLBF, 0);
  setvbuf(stdin, NULL, _IONBF, 0);
  if (!(display = XOpenDisplay(NULL))) return 1;
  root = DefaultRootWindow(display);
  window = add_window(argv[1], argc > 2 ? atoi(argv[2]) : 60, 60, 320, 200);
  /* A later window is in front of its siblings here, and behind them on Windows. */
  XUnmapWindow(display, add(window, "Panel", "hidden", 200, 120, 70, 26, 0));
  inner = add(add(window, "Panel", "panel", 10, 120, 170, 70, 0x808080), "Panel", "inner", 20, 15, 80, 26, 0x404040);
  pad = add(window, "Pad", "pad", 10, 10, 300, 100, 0xffffff);
  XSelectInput(display, window, KeyPressMask | StructureNotifyMask);
  XSelectInput(display, pad, KeyPressMask | ButtonPressMask | ButtonReleaseMask);
  context = XCreateIC(XOpenIM(display, NULL, NULL, NULL), XNInputStyle, XIMPreeditNothing | XIMStatusNothing, XNClientWindow, window, NULL);
  XMapWindow(display, window);

  struct pollfd sources[] = {{STDIN_FILENO, POLLIN}, {ConnectionNumber(display), POLLIN}};
  for (char line[4096];;) {
    if (is_churning) churn();
    for (XEvent event; !is_hung && XPending(display);) {
      XNextEvent(display, &event);
      if (!XFilterEvent(&event, None)) on_event(&event);
    }
    poll(sources, is_hung ? 1 : 2, is_churning ? 3 : -1);
    if (!sources[0].revents) continue;
    if (fgets(line, sizeof line, stdin)) command(strtok(line, "\n"));
    else sources[0].fd = -1;
  }
}

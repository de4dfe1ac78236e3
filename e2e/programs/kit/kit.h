/* What every target program shares. A program defines start(); the kit runs its message loop. */
#pragma once
#include <windows.h>
#include <commctrl.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

/* Creates the program's windows. argv[0] is the first argument. The kit then shows them and reports "ready". */
void start(int argc, wchar_t **argv);

/* Optional: sees each message of a window or panel first. Returns TRUE, with *result set, to keep it. */
extern BOOL (*on_message)(HWND window, UINT message, WPARAM wparam, LPARAM lparam, LRESULT *result);
/* Optional: a button or menu item was chosen. */
extern void (*on_click)(HWND parent, int id);
/* Optional: a line from program.send(), other than the kit's own "hang", "resume" and "state". */
extern void (*on_command)(const wchar_t *command);

/* A top-level window with a client area of this size. Closing the first one ends the program. */
HWND add_window(const wchar_t *class_name, const wchar_t *title, HWND owner, int x, int y, int width, int height);
/* A visible child, behind its older siblings. A class that does not exist is registered as a plain panel. */
HWND add(HWND parent, const wchar_t *class_name, const wchar_t *text, DWORD style, int id,
         int x, int y, int width, int height);
/* Registers a class that behaves as `base` does, the way toolkits wrap the standard controls. Returns `name`. */
const wchar_t *superclass(const wchar_t *base, const wchar_t *name);

#define FIELD (WS_TABSTOP | WS_BORDER | ES_AUTOHSCROLL)

/* Adds a line to the reports. `fields` is a printf format for JSON members, or NULL:
   report("saved", "\"id\":%d,\"text\":%s", id, json(text)); */
void report(const char *event, const char *fields, ...);
/* A quoted JSON string. It stays valid for the next 15 calls. */
const char *json(const wchar_t *text);
/* What a control holds, as json() gives it. */
const char *json_text(HWND control);

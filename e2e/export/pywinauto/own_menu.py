# Goes before an export, to give its own process a window: Wine shows a menu to no other.
import threading
import win32gui


def show():
    bar, file = win32gui.CreateMenu(), win32gui.CreatePopupMenu()
    for flags, command, text in (0, 1, "Save &As...\tF12"), (0x800, 0, ""), (0, 2, "&Save"), (1, 3, "Print"):
        win32gui.AppendMenu(file, flags, command, text)
    win32gui.AppendMenu(bar, 0x10, file, "&File")
    kind = win32gui.WNDCLASS()
    kind.lpszClassName = "Menus"
    kind.lpfnWndProc = {0x111: lambda window, message, command, _: print(command, flush=True) or 0}
    win32gui.CreateWindow(win32gui.RegisterClass(kind), "Menus", 0x10CF0000, 50, 50, 300, 200, 0, bar, 0, None)
    win32gui.PumpMessages()


threading.Thread(target=show, daemon=True).start()

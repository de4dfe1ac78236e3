import re
import struct
import win32api
import win32con
from .win32functions import user32

SIGNS = {"+": 0x10, "^": 0x11, "%": 0x12}
OWN_NAMES = dict(ENTER="RETURN", ESC="ESCAPE", BACKSPACE="BACK", PGUP="PRIOR", PGDN="NEXT", PRTSC="SNAPSHOT")


def strike(code, is_up):
    is_extended = 33 <= code <= 46 or 91 <= code <= 93
    win32api.keybd_event(code, user32.MapVirtualKeyW(code, 0), is_extended + 2 * is_up)


def code_of(name):
    if len(name) == 1:
        return win32api.VkKeyScan(name) & 0xFF
    return getattr(win32con, "VK_" + OWN_NAMES.get(name, name.removeprefix("VK_")))


def send_keys(keys, pause=0):
    for signs, braced, way, bare in re.findall(r"([+^%]*)(?:\{(.\w*)(?: (down|up))?\}|(.))", keys):
        for sign in signs:
            strike(SIGNS[sign], False)
        for is_up in [way == "up"] if way else [False, True]:
            if len(braced) == 1 and not way:
                user32.SendInput(1, struct.pack("QHHI24x", 1, 0, ord(braced), 4 + 2 * is_up), 40)
            else:
                strike(code_of(braced or bare), is_up)
        for sign in reversed(signs):
            strike(SIGNS[sign], True)

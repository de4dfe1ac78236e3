import ctypes
from .win32functions import user32


def classname(handle):
    name = ctypes.create_unicode_buffer(257)
    user32.GetClassNameW(handle, name, len(name))
    return name.value


def text(handle):
    shown = ctypes.create_unicode_buffer(user32.SendMessageW(handle, 0xE, 0, 0) + 1)
    user32.SendMessageW(handle, 0xD, len(shown), shown)
    return shown.value


def active_and_focus(thread):
    info = (ctypes.c_uint64 * 9)(72)  # GUITHREADINFO
    user32.GetGUIThreadInfo(thread, info)
    return info[1], info[2]

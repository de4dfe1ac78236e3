import contextlib
import win32api
import win32process
from . import timings
from .controls.hwndwrapper import HwndWrapper
from .findwindows import find_elements


def process_get_modules():
    found = []
    for pid in win32process.EnumProcesses():
        with contextlib.suppress(win32api.error):
            found.append((pid, win32process.GetModuleFileNameEx(win32api.OpenProcess(0x410, False, pid), 0), None))
    return found


class Specification:
    def __init__(self, find):
        self.find = find

    def child_window(self, **criteria):
        return Specification(lambda: find_elements(parent=self.wait().handle, **criteria))

    def wait(self, state="visible", seconds=5):
        return timings.wait_until_passes(seconds, 0.02, lambda: HwndWrapper(*self.find()))

    def __getattr__(self, name):
        return getattr(self.wait(), name)


class Application:
    process = None
    opened = lambda self: win32api.OpenProcess(0x400, False, self.process)
    is64bit = lambda self: not win32process.IsWow64Process(self.opened())
    is_process_running = lambda self: win32process.GetExitCodeProcess(self.opened()) == 259
    window = lambda self, **criteria: Specification(lambda: find_elements(process=self.process, **criteria))

    def connect(self, process=None, path=None):
        self.process = process or next(pid for pid, file, _ in process_get_modules() if path in file)
        return self

    def windows(self, **criteria):
        return [HwndWrapper(one) for one in find_elements(process=int(self.process), **criteria)]

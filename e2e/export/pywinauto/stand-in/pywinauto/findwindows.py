import ctypes
import re
import types
import win32gui
from . import handleprops
from .remote_memory_block import RemoteMemoryBlock
from .win32functions import user32


class Rect(ctypes.Structure):
    _fields_ = [(side, ctypes.c_int) for side in ("left", "top", "right", "bottom")]
    width = lambda self: self.right - self.left
    height = lambda self: self.bottom - self.top
    mid_point = lambda self: (self.left + self.width() // 2, self.top + self.height() // 2)


class Element:
    name = rich_text = property(lambda self: handleprops.text(self.handle))
    class_name = property(lambda self: handleprops.classname(self.handle))
    control_id = property(lambda self: user32.GetDlgCtrlID(self.handle))
    visible = property(lambda self: bool(user32.IsWindowVisible(self.handle)))
    enabled = property(lambda self: bool(user32.IsWindowEnabled(self.handle)))
    rectangle = property(lambda self: Rect(*win32gui.GetWindowRect(self.handle)))
    parent = property(lambda self: Element(handle) if (handle := user32.GetParent(self.handle)) else None)
    __eq__ = lambda self, other: self.handle == getattr(other, "handle", other)

    def __init__(self, handle):
        self.handle = handle

    @property
    def process_id(self):
        user32.GetWindowThreadProcessId(self.handle, pid := (ctypes.c_uint * 1)())
        return pid[0]

    @property
    def automation_id(self):
        memory = RemoteMemoryBlock(types.SimpleNamespace(process_id=lambda: self.process_id))
        win32gui.SendMessage(self.handle, user32.RegisterWindowMessageW("WM_GETCONTROLNAME"), 999, memory.Address())
        return memory.Read(ctypes.create_unicode_buffer(1000), memory.Address()).value

    def descendants(self):
        found = []
        add = ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_int, ctypes.c_int)(lambda one, _: not found.append(one))
        user32.EnumChildWindows(self.handle, add, 0) if self.handle else user32.EnumWindows(add, 0)
        return [Element(handle) for handle in found]

    children = descendants


CRITERIA = dict(
    process=lambda one, pid: pid in (None, one.process_id),
    class_name=lambda one, name: one.class_name == name,
    class_name_re=lambda one, regex: re.match(regex, one.class_name),
    control_id=lambda one, number: one.control_id == number,
    title_re=lambda one, regex: re.match(regex, one.name),
    enabled_only=lambda one, _: one.enabled,
    active_only=lambda one, _: one == handleprops.active_and_focus(0)[0],
)


def find_elements(parent=0, top_level_only=True, handle=None, found_index=None, **criteria):
    visible = [one for one in Element(parent).descendants() if one.visible]
    found = [one for one in visible if all(CRITERIA[name](one, given) for name, given in criteria.items())]
    return [Element(handle)] if handle else found if found_index is None else [found[found_index]]

"""The structures here are those of a 64-bit program."""
import ctypes
import struct
from ..findwindows import Rect
from ..remote_memory_block import RemoteMemoryBlock
from .hwndwrapper import HwndWrapper

TEXT = object()


def ask(control, message, wparam, layout, *fields):
    """Sends a structure, and gives the text that its field TEXT points to, or else the rectangle that it becomes."""
    memory = RemoteMemoryBlock(control)
    at = memory.Address() + 128
    memory.Write(ctypes.create_string_buffer(struct.pack(layout, *[at if f is TEXT else f for f in fields])))
    control.send_message(message, wparam, memory)
    if TEXT in fields:
        return memory.Read(ctypes.create_unicode_buffer(1000), at).value
    return Rect(*memory.Read((ctypes.c_int * 4)(), memory.Address()))


class Row:
    text = lambda self: ask(self.view, 0x1073, self.item_index, "8xi12xQi", self.column, TEXT, 1000)
    rectangle = lambda self, area: ask(self.view, 0x1038, self.item_index, "ii", 2, self.column)
    state = lambda self: self.view.send_message(0x102C, self.item_index, 0xFFFF)
    set_state = lambda self, bits, mask: ask(self.view, 0x102B, self.item_index, "12xii", bits, mask)
    is_selected = lambda self: bool(self.state() & 2)
    is_checked = lambda self: bool(self.state() & 0x2000)
    select = lambda self: self.set_state(3, 3)
    deselect = lambda self: self.set_state(0, 3)
    check = lambda self: self.set_state(0x2000, 0xF000)
    __eq__ = lambda self, other: self.item_index == other.item_index

    def __init__(self, view, index, column):
        self.view, self.item_index, self.column = view, index, column


class ListViewWrapper(HwndWrapper):
    item_count = lambda self: self.send_message(0x1004)
    item = lambda self, index, column=0: Row(self, index, column)

    def columns(self):
        count = HwndWrapper(self.send_message(0x101F)).send_message(0x1200)
        return [dict(text=ask(self, 0x105F, n, "i12xQi", 4, TEXT, 1000)) for n in range(count)]


class _treeview_element:
    text = lambda self: ask(self.view, 0x113E, 0, "iQ8xQi", 1, self.elem, TEXT, 1000)
    client_rect = lambda self: ask(self.view, 0x1104, True, "Q", self.elem)
    is_selected = lambda self: self.view.send_message(0x110A, 9) == self.elem
    expand = lambda self: self.view.send_message(0x1102, 2, self.elem)
    ensure_visible = lambda self: (self.view.send_message(0x1114, 0, self.elem), self)[1]

    def __init__(self, elem, view):
        self.elem, self.view = elem, view


TreeViewWrapper = HwndWrapper


class TabControlWrapper(HwndWrapper):
    tab_count = lambda self: self.send_message(0x1304)
    get_selected_tab = lambda self: self.send_message(0x130B)
    get_tab_rect = lambda self, index: ask(self, 0x130A, index, "")
    select = lambda self, index: self.send_message(0x1330, index)


class TrackbarWrapper(HwndWrapper):
    get_position = lambda self: self.send_message(0x400)
    set_position = lambda self, position: self.send_message(0x405, True, position)

import ctypes
from ..findwindows import Rect
from .hwndwrapper import HwndWrapper


def texts(control, count, read):
    for index in range(control.send_message(count)):
        control.send_message(read, index, ctypes.addressof(text := ctypes.create_unicode_buffer(1000)))
        yield text.value


class EditWrapper(HwndWrapper):
    def set_edit_text(self, text):
        self.send_message(0xB1, 0, -1)
        self.send_message(0xC2, True, ctypes.addressof(_ := ctypes.create_unicode_buffer(text, len(text) + 1)))


class ComboBoxWrapper(HwndWrapper):
    item_texts = lambda self: list(texts(self, 0x146, 0x148))

    def select(self, item):
        self.send_message(0x14E, self.item_texts().index(item))
        for code in 9, 1, 8:  # CBN_SELENDOK, CBN_SELCHANGE, CBN_CLOSEUP
            self.notify_parent(code)


class ListBoxWrapper(HwndWrapper):
    item_texts = lambda self: list(texts(self, 0x18B, 0x189))
    selected_indices = lambda self: [n for n in range(self.send_message(0x18B)) if self.send_message(0x187, n)]

    def item_rect(self, index):
        self.send_message(0x198, index, ctypes.addressof(area := Rect()))
        return area

    def select(self, index):
        self.send_message(*((0x185, True, index) if self.style() & 0x808 else (0x186, index)))
        self.notify_parent(1)

import re
import time
import win32api
import win32gui
from .. import handleprops, keyboard
from ..findwindows import Element
from ..win32functions import user32

BUTTONS = dict(left=(2, 4), right=(8, 0x10), middle=(0x20, 0x40), wheel=(0x800,))
HELD = dict(shift=0x10, control=0x11, alt=0x12)


class HwndWrapper:
    window_text = lambda self: self.element_info.name
    class_name = lambda self: self.element_info.class_name
    process_id = lambda self: self.element_info.process_id
    rectangle = lambda self: self.element_info.rectangle
    is_visible = lambda self: self.element_info.visible
    is_enabled = lambda self: self.element_info.enabled
    children = lambda self: [HwndWrapper(one) for one in self.element_info.children()]
    parent = lambda self: self.element_info.parent and HwndWrapper(self.element_info.parent)
    top_level_parent = lambda self: self.parent().top_level_parent() if self.parent() else self
    style = lambda self: user32.GetWindowLongW(self.handle, -16)
    has_style = lambda self, bits: self.style() & bits == bits
    has_exstyle = lambda self, bits: user32.GetWindowLongW(self.handle, -20) & bits == bits
    friendly_class_name = lambda self: "GroupBox" if self.style() & 15 == 7 and self.is_a("Button") else ""
    is_a = lambda self, kind: re.search(kind, self.class_name(), re.I)
    thread = lambda self: user32.GetWindowThreadProcessId(self.handle, None)
    get_active = lambda self: HwndWrapper(handleprops.active_and_focus(self.thread())[0])
    get_focus = lambda self: HwndWrapper(handleprops.active_and_focus(self.thread())[1])
    post_message = lambda self, *message: win32gui.PostMessage(self.handle, *message)
    __eq__ = lambda self, other: self.element_info == other

    def __init__(self, one):
        self.handle = getattr(one, "handle", one)
        self.element_info = Element(self.handle)
        if not user32.IsWindow(self.handle):
            raise RuntimeError("It is no window.")

    def send_message(self, message, wparam=0, lparam=0):
        return win32gui.SendMessage(self.handle, message, wparam, getattr(lparam, "mem_address", lparam))

    def send_message_timeout(self, message, timeout):
        user32.SendMessageTimeoutW(self.handle, message, 0, 0, 0, timeout * 1000, None)

    def notify_parent(self, code):
        self.parent().post_message(0x111, code << 16 | self.element_info.control_id & 0xFFFF, self.handle)

    def verify_visible(self):
        assert self.is_visible()

    def set_focus(self):
        win32gui.SetForegroundWindow(self.handle)
        return self

    def set_keyboard_focus(self):
        user32.AttachThreadInput(self.thread(), win32api.GetCurrentThreadId(), True)
        user32.SetFocus(self.handle)
        user32.AttachThreadInput(self.thread(), win32api.GetCurrentThreadId(), False)
        return self

    def click(self):
        assert self.is_visible() and self.is_enabled()
        self.post_message(0x201, 1, 0)
        self.post_message(0x202, 0, 0)
        time.sleep(0.05)

    def click_input(self, button="left", coords=None, double=False, wheel_dist=0, pressed="", absolute=False):
        win32api.SetCursorPos(coords if absolute else self.rectangle().mid_point())
        for key in pressed.split():
            keyboard.strike(HELD[key], False)
        for event in BUTTONS[button] * (1 + double):
            win32api.mouse_event(event, 0, 0, wheel_dist * 120)
        time.sleep(0.05)
        for key in pressed.split():
            keyboard.strike(HELD[key], True)

    def drag_mouse_input(self, src, dst):
        for point, event in (src, 2), ((src[0] + 4, src[1]), 1), (dst, 1), (dst, 4):
            win32api.SetCursorPos(point)
            win32api.mouse_event(event, 0, 0)
            time.sleep(0.05)

    # What snippets call on the wrapper that pywinauto chooses by the class.
    def set_edit_text(self, text):
        self.send_message(0xB1, 0, -1)
        self.send_message(0xC2, 1, text)

    def check_by_click(self):
        self.send_message(0xF0) == 1 or self.click()

    def select(self, item):
        from .win32_controls import ComboBoxWrapper
        ComboBoxWrapper(self).select(item)

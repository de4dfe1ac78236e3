"""A GTK 4 window with two plain entries, the second of which hides its text. Enter there prints both."""
import ctypes

gtk = ctypes.CDLL("libgtk-4.so.1")


def call(name, *arguments, gives=ctypes.c_void_p):
    function = getattr(gtk, name)
    function.restype = gives
    return function(*(ctypes.c_void_p(each) if isinstance(each, int) else each for each in arguments))


@ctypes.CFUNCTYPE(None)
def report():
    print(*(call("gtk_editable_get_text", each, gives=ctypes.c_char_p).decode() for each in entries), flush=True)


call("gtk_init")
window, box = call("gtk_window_new"), call("gtk_box_new", 1, 8)
entries = [call("gtk_entry_new"), call("gtk_entry_new")]
for entry in entries:
    call("gtk_box_append", box, entry)
call("gtk_entry_set_visibility", entries[1], 0)
call("g_signal_connect_data", entries[1], b"activate", report, None, None, 0)
call("gtk_window_set_title", window, b"Sign in")
call("gtk_window_set_child", window, box)
call("gtk_window_present", window)
while True:
    call("g_main_context_iteration", None, 1)

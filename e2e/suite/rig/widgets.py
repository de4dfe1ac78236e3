"""The suite's own view of a GTK or Qt program. Each line of input is a process ID, answered by its widgets as JSON."""
import json
import sys

from gi.repository import Gio, GLib

# Plain D-Bus calls, as libatspi 2.46 can deadlock when it is used without a main loop.
ACCESSIBLE = "org.a11y.atspi.Accessible"
SHOWING, VISIBLE = 1 << 25, 1 << 30
SCREEN, WINDOW = 0, 1


def call(connection, node, interface, method, signature="()", *arguments):
    parameters = GLib.Variant(signature, arguments)
    return connection.call_sync(*node, interface, method, parameters, None, 0, 20000, None).unpack()[0]


session = Gio.bus_get_sync(Gio.BusType.SESSION)
address = call(session, ("org.a11y.Bus", "/org/a11y/bus"), "org.a11y.Bus", "GetAddress")
flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
bus = Gio.DBusConnection.new_for_address_sync(address, flags)


def read(node, interface, name):
    return call(bus, node, "org.freedesktop.DBus.Properties", "Get", "(ss)", interface, name)


def children_of(node):
    return [child for child in call(bus, node, ACCESSIBLE, "GetChildren") if not child[1].endswith("/null")]


def text_of(node):
    length = read(node, "org.a11y.atspi.Text", "CharacterCount")
    return call(bus, node, "org.a11y.atspi.Text", "GetText", "(ii)", 0, length)


def walk(node, is_gtk4, found):
    # GTK 4 marks nothing as showing, and its places count from the window.
    if not call(bus, node, ACCESSIBLE, "GetState")[0] & (VISIBLE if is_gtk4 else SHOWING):
        return
    role = call(bus, node, ACCESSIBLE, "GetRoleName")
    if role not in ("filler", "panel"):
        box = call(bus, node, "org.a11y.atspi.Component", "GetExtents", "(u)", WINDOW if is_gtk4 else SCREEN)
        name = text_of(node) if role in ("text", "text box") else read(node, ACCESSIBLE, "Name").strip()
        rect = dict(zip(("x", "y", "width", "height"), box))
        found.append({"role": role, "name": name, "isRelative": is_gtk4, "rect": rect})
    for child in children_of(node):
        walk(child, is_gtk4, found)


def widgets_of(pid):
    found = []
    daemon = ("org.freedesktop.DBus", "/org/freedesktop/DBus")
    for program in children_of(("org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root")):
        if call(bus, daemon, daemon[0], "GetConnectionUnixProcessID", "(s)", program[0]) == pid:
            is_gtk4 = read(program, "org.a11y.atspi.Application", "Version").startswith("4.")
            for window in children_of(program):
                walk(window, is_gtk4, found)
    return found


for line in sys.stdin:
    try:
        answer = widgets_of(int(line))
    except GLib.Error as error:
        # A widget went during the walk. The caller asks again.
        print(error.message, file=sys.stderr)
        answer = []
    print(json.dumps(answer), flush=True)

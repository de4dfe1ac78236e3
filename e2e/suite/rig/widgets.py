"""The suite's own view of a GTK or Qt program. Each line of input is a process ID, answered by its widgets as JSON."""
import json
import sys

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, GLib

State = Atspi.StateType


def describe(node, states, window):
    interfaces = node.get_interfaces()
    # GTK 4 knows no screen coordinates, so its places count from the window.
    is_relative = node.get_toolkit_version().startswith("4.")
    box = node.get_extents(Atspi.CoordType.WINDOW if is_relative else Atspi.CoordType.SCREEN)
    return {
        "role": node.get_role_name(),
        "name": node.get_name().strip(),
        "description": node.get_description(),
        "text": Atspi.Text.get_text(node, 0, Atspi.Text.get_character_count(node)) if "Text" in interfaces else "",
        "isSelected": states.contains(State.SELECTED),
        "window": window,
        "isRelative": is_relative,
        "rect": {"x": box.x, "y": box.y, "width": box.width, "height": box.height},
    }


def walk(node, window, found):
    states = node.get_state_set()
    # GTK 4 marks nothing as showing.
    if not states.contains(State.VISIBLE if node.get_toolkit_version().startswith("4.") else State.SHOWING):
        return
    found.append(describe(node, states, window))
    for child in children_of(node):
        walk(child, window, found)


def children_of(node):
    children = (node.get_child_at_index(index) for index in range(node.get_child_count()))
    return [child for child in children if child]


def widgets_of(pid):
    found = []
    for program in children_of(Atspi.get_desktop(0)):
        if program.get_process_id() == pid:
            program.set_cache_mask(Atspi.Cache.NONE)
            for window in children_of(program):
                walk(window, window.get_name(), found)
    return found


for line in sys.stdin:
    try:
        answer = widgets_of(int(line))
    except GLib.Error:
        # A widget went during the walk. The caller asks again.
        answer = []
    print(json.dumps(answer), flush=True)

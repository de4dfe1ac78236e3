"""Holds an export against pywinauto's source: prints each use that it has no place for, and the keys of each chord.

Takes the export, and the folder that holds the package.
"""
import ast
import importlib.util
import json
import pathlib
import sys
from unittest import mock

export = ast.parse(pathlib.Path(sys.argv[1]).read_text(encoding="utf-8"))
package = pathlib.Path(sys.argv[2], "pywinauto")
sources = {path.stem: ast.parse(path.read_text(encoding="utf-8")) for path in [*package.glob("*.py"), *package.glob("controls/*.py")]}
classes = {node.name: node for source in sources.values() for node in ast.walk(source) if isinstance(node, ast.ClassDef)}

# What the helpers call each kind of object.
RECEIVERS = {
    "combo": "ComboBoxWrapper", "box": "ListBoxWrapper", "view": "ListViewWrapper", "tabs": "TabControlWrapper",
    "row": "_listview_item", "rows[index]": "_listview_item", "rows[other]": "_listview_item", "node": "_treeview_element",
    "wrapped(common_controls.TreeViewWrapper, handle)": "TreeViewWrapper", "menu": "Menu", "item": "MenuItem",
    "found[0]": "MenuItem", "rect": "RECT", "area": "RECT", "HwndElementInfo(handle)": "HwndElementInfo",
}
# Our own names, and fields, which the source does not declare.
UNCHECKED = {"path", "chosen", "choose", "left", "top", "elem"}


def members(body):
    for node in body:
        if isinstance(node, ast.If):
            yield from members(node.body + node.orelse)
        elif isinstance(node, (ast.FunctionDef, ast.ClassDef)):
            yield node.name, node
            if isinstance(node, ast.ClassDef):
                classes.setdefault(node.name, node)


def class_members(name):
    found = {}
    for base in classes[name].bases:
        base_name = ast.unparse(base).split(".")[-1]
        found.update(class_members(base_name) if base_name in classes and base_name != name else {})
    return {**found, **dict(members(classes[name].body))}


def takes(function, call, is_method):
    names = [argument.arg for argument in function.args.args][is_method:]
    given = names[:len(call.args)] + [keyword.arg for keyword in call.keywords]
    required = names[:len(names) - len(function.args.defaults)]
    return len(call.args) <= len(names) and set(required) <= set(given) <= set(names)


modules = {alias.name for node in ast.walk(export) if isinstance(node, ast.ImportFrom) and "pywinauto" in node.module for alias in node.names}
calls = {id(node.func): node for node in ast.walk(export) if isinstance(node, ast.Call)}
checked, wrong = [], []
for node in ast.walk(export):
    if not isinstance(node, ast.Attribute) or node.attr in UNCHECKED or ast.unparse(node) == "item.expand":
        continue
    receiver = ast.unparse(node.value)
    kind = "HwndWrapper" if receiver.startswith("hwndwrapper.HwndWrapper(") else RECEIVERS.get(receiver)
    if not kind and receiver not in modules:
        continue
    member = (class_members(kind) if kind else dict(members(sources[receiver].body))).get(node.attr)
    call = calls.get(id(node)) if isinstance(member, ast.FunctionDef) else None
    (checked if member and (not call or takes(member, call, bool(kind))) else wrong).append(ast.unparse(node))

# The key parser itself, with the modules that need Windows left empty.
for name in "six", "win32api", "pywinauto", "pywinauto.win32structures", "pywinauto.win32functions":
    sys.modules[name] = mock.MagicMock(PY3=True, text_type=str, string_types=(str,))
specification = importlib.util.spec_from_file_location("pywinauto.keyboard", package / "keyboard.py")
keyboard = importlib.util.module_from_spec(specification)
with mock.patch("sys.platform", "win32"), mock.patch("ctypes.windll", create=True), mock.patch("ctypes.WinDLL", create=True):
    specification.loader.exec_module(keyboard)
steps = next(node for node in export.body if getattr(node, "name", "") == "steps")
chords = [call.args[0].value for call in ast.walk(steps) if isinstance(call, ast.Call) and ast.unparse(call.func) == "Keys"]
pressed = [[action.key for action in keyboard.parse_keys(chord) if action.down] for chord in chords]
print(json.dumps({"checked": len(set(checked)), "wrong": wrong, "pressed": pressed}))

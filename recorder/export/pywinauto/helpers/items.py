# The items of lists, trees, tab controls and menus.

Item = collections.namedtuple("Item", "text path chosen choose expand", defaults=[None])


def wrapped(wrapper_class, handle):
    """Named outright, as pywinauto knows fewer of each control's class names than the selectors do."""
    return wrapper_class(HwndElementInfo(handle))


def items_of(handle):
    def numbered(texts, chosen, choose):
        return [Item(text, text, index in chosen, functools.partial(choose, index)) for index, text in enumerate(texts)]

    def nodes(level, above):
        for node in level:
            text = node.text()
            # TVM_SELECTITEM. The node's own select() makes the tree the foreground window, which can be refused.
            choose = functools.partial(post_to, handle, 0x110B, 9, node.elem)
            yield Item(text, above + text, node.is_selected(), choose, node.expand)
            yield from nodes(node.children(), above + text + "\\")

    if is_of_class(handle, CONTROL_COMBO_BOX):
        combo = wrapped(win32_controls.ComboBoxWrapper, handle)
        return numbered(combo.item_texts(), [], combo.select)
    if is_of_class(handle, CONTROL_LIST_BOX):
        box = wrapped(win32_controls.ListBoxWrapper, handle)

        def choose_line(index):
            if not box.is_single_selection():
                ask(handle, 0x185, 0, -1)  # LB_SETSEL
            box.select(index)

        return numbered(box.item_texts(), box.selected_indices(), choose_line)
    if is_of_class(handle, CONTROL_LIST_VIEW):
        view = wrapped(common_controls.ListViewWrapper, handle)
        rows = [view.get_item(index) for index in range(view.item_count())]
        selected = [index for index, row in enumerate(rows) if row.is_selected()]

        def choose_row(index):
            for other in set(selected) - {index}:
                rows[other].deselect()
            rows[index].ensure_visible()
            rows[index].select()

        return numbered([row.text() for row in rows], selected, choose_row)
    if is_of_class(handle, CONTROL_TAB):
        tabs = wrapped(common_controls.TabControlWrapper, handle)
        return numbered(map(tabs.get_tab_text, range(tabs.tab_count())), [tabs.get_selected_tab()], tabs.select)
    if is_of_class(handle, CONTROL_TREE):
        return list(nodes(wrapped(common_controls.TreeViewWrapper, handle).roots(), ""))
    raise StepError("The selected control is no combo box, list box, list view, tree or tab control.")


@step
def select_item(name):
    """Chooses the item with exactly this text. In a tree, its path with backslashes also serves."""
    handle = usable_control()
    state.selection.awaits_keys = False
    for _ in attempts(5000):
        items = items_of(handle)
        exact = [item for item in items if item.text == name]
        found = [item for item in exact if item.path == name] or exact or [item for item in items if item.path == name]
        if len({item.path for item in found}) > 1:
            raise StepError(f'Several items are called "{name}". Name one by its path.')
        if found:
            found[0].choose()
            return
        # Some trees load an item's children only when it is opened.
        for item in items:
            if item.expand and name.startswith(item.path + "\\"):
                item.expand()
    raise StepError(f'The selected control has no item "{name}".')


@step
def select_menu(*path):
    for _ in attempts(5000):
        window = ready_window()
        command = menu_command(hwndwrapper.HwndWrapper(window).menu(), path)
        if command:
            post_to(window, 0x111, command & 0xFFFF)  # WM_COMMAND
            return
    raise StepError("There is no menu command " + " ".join(f'"{name}"' for name in path) + " that can be chosen.")


def menu_command(menu, path):
    """The command at a path, or 0. Case, ampersands and a closing ellipsis matter only where they tell items apart."""
    def plain(text):
        return re.sub(r"(\.\.\.|\u2026)\s*$", "", shown_text(text)).strip().lower()

    labelled = [((item.text() or "").split("\t")[0], item) for item in (menu.items() if menu else [])]
    found = [item for label, item in labelled if path[0] in (label, shown_text(label))]
    found = found or [item for label, item in labelled if label and plain(label) == plain(path[0])]
    if not found or not found[0].is_enabled():
        return 0
    submenu = found[0].sub_menu()
    if len(path) > 1:
        return menu_command(submenu, path[1:])
    return 0 if submenu else found[0].item_id()

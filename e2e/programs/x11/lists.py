"""The same lists in GTK 3 and in Qt 5: "lists.py gtk|qt [ROWS]". It prints what is done to them.

A table of orders, a tree of food with check boxes, a context menu on the table, a toolbar and a slider.
"""
import sys

ROWS = int(sys.argv[2]) if sys.argv[2:] else 600
COLUMNS = ["Order", "Customer", "Total"]
FOOD = {"Fruit": {"Apple": {"Braeburn": {}, "Gala": {}}, "Pear": {}}, "Nuts": {"Pecan": {}}}
COMMANDS = ["Copy", "Erase"]


def order(row):
    return [f"Order {row + 1}", f"Customer {row + 1}", str(row * 7)]


def report(*words):
    print(*words, flush=True)


def run_gtk():
    import gi

    gi.require_version("Gtk", "3.0")
    from gi.repository import Gtk

    orders = Gtk.ListStore(str, str, str)
    for row in range(ROWS):
        orders.insert_with_valuesv(-1, [0, 1, 2], order(row))
    table = Gtk.TreeView(model=orders)
    for column, title in enumerate(COLUMNS):
        table.append_column(Gtk.TreeViewColumn(title, Gtk.CellRendererText(), text=column))
    table.connect("row-activated", lambda _, path, __: report("opened", orders[path][0]))
    table.get_selection().connect("changed", lambda it: report("chose", orders[it.get_selected()[1]][0]))
    menu = Gtk.Menu()
    for name in COMMANDS:
        item = Gtk.MenuItem(label=name, visible=True)
        item.connect("activate", lambda it: report(it.get_label()))
        menu.append(item)
    table.connect("button-press-event", lambda _, event: event.button == 3 and menu.popup_at_pointer(event))

    food = Gtk.TreeStore(bool, str)

    def plant(parent, branches):
        for name, below in branches.items():
            plant(food.append(parent, [False, name]), below)

    def toggle(_, path):
        food[path][0] = not food[path][0]
        report("ticked", food[path][1])

    plant(None, FOOD)
    tree, box = Gtk.TreeView(model=food), Gtk.CellRendererToggle()
    box.connect("toggled", toggle)
    tree.append_column(Gtk.TreeViewColumn("Food", Gtk.CellRendererText(), text=1))
    tree.append_column(Gtk.TreeViewColumn("Buy", box, active=0))

    bar, bold = Gtk.Toolbar(), Gtk.ToggleToolButton(icon_name="format-text-bold", tooltip_text="Bold")
    bold.connect("toggled", lambda it: report("bold", it.get_active()))
    bar.add(bold)
    slider = Gtk.Scale.new_with_range(Gtk.Orientation.HORIZONTAL, 0, 100, 1)
    slider.connect("value-changed", lambda it: report("slid", int(it.get_value())))

    form = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
    for each in [bar, slider, *(Gtk.ScrolledWindow(child=view, vexpand=True) for view in (table, tree))]:
        form.add(each)
    Gtk.Window(title="Lists", child=form, default_width=400, default_height=500).show_all()
    Gtk.main()


def run_qt():
    from PyQt5 import QtWidgets as Q
    from PyQt5.QtCore import Qt
    from PyQt5.QtGui import QCursor

    application = Q.QApplication([])
    table = Q.QTableWidget(ROWS, len(COLUMNS), selectionBehavior=Q.QTableView.SelectRows)
    table.setHorizontalHeaderLabels(COLUMNS)
    table.setEditTriggers(Q.QTableView.NoEditTriggers)
    for row in range(ROWS):
        for column, text in enumerate(order(row)):
            table.setItem(row, column, Q.QTableWidgetItem(text))
    table.cellDoubleClicked.connect(lambda row, _: report("opened", order(row)[0]))
    table.itemSelectionChanged.connect(lambda: report("chose", table.selectedItems()[0].text()))

    def open_menu():
        menu = Q.QMenu(table)
        for name in COMMANDS:
            menu.addAction(name, lambda name=name: report(name))
        menu.exec(QCursor.pos())

    table.setContextMenuPolicy(Qt.CustomContextMenu)
    table.customContextMenuRequested.connect(open_menu)

    def plant(parent, branches):
        for name, below in branches.items():
            item = Q.QTreeWidgetItem(parent, [name])
            item.setCheckState(0, Qt.Unchecked)
            plant(item, below)

    tree = Q.QTreeWidget()
    tree.setHeaderLabels(["Food"])
    plant(tree, FOOD)
    tree.itemChanged.connect(lambda item: report("ticked", item.text(0)))

    bar = Q.QToolBar()
    bold = Q.QAction(bar, toolTip="Bold", checkable=True, toggled=lambda on: report("bold", on))
    bar.addAction(bold)
    slider = Q.QSlider(Qt.Horizontal, maximum=100, valueChanged=lambda value: report("slid", value))

    form = Q.QWidget(windowTitle="Lists")
    layout = Q.QVBoxLayout(form)
    for each in [bar, slider, table, tree]:
        layout.addWidget(each)
    form.resize(400, 500)
    form.show()
    application.exec()


{"gtk": run_gtk, "qt": run_qt}[sys.argv[1]]()

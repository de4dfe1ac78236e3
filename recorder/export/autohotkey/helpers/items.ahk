IndexOf(item, texts) {  ; ControlChooseString would take "Item 10" for "Item 1"
    for index, text in texts
        if !StrCompare(text, item, true)
            return index
}

Offered(item, textsOf, list) => Await("There is no such item.", () => IndexOf(item, textsOf(list))) - 1

Choose(item, combo) => (  ; ControlChooseIndex would time out at a dialog. A ComboBoxEx holds the texts itself
    list := IsOf(outer := DllCall("GetParent", "Ptr", combo), ".*ComboBoxEx.*") ? outer : combo,
    SendMessage(0x14E, Offered(item, ControlGetItems, list), , list), Notify(combo, 9), Notify(combo, 1))

ChooseLine(item, list) {  ; ControlChooseIndex would report a double click too
    index := Offered(item, ControlGetItems, list)
    if ControlGetStyle(list) & 0x808  ; several can be chosen
        SendMessage(0x185, 0, -1, list), SendMessage(0x185, 1, index, list)  ; LB_SETSEL
    else
        SendMessage(0x186, index, , list)  ; LB_SETCURSEL
    Notify(list, 1)  ; LBN_SELCHANGE
}

ChooseRow(item, list) {
    index := Offered(item, rows => StrSplit(ListViewGetContent("Col1", rows), "`n"), list)
    SetState(row, state) => Remote(list, 0x102B, row, (data, *) => NumPut("Int", state, "Int", 3, data, 12))
    SetState(-1, 0), SetState(index, 3), SendMessage(0x1013, index, , list)  ; LVM_ENSUREVISIBLE
    SendMessage(0x102C, index, 2, list) || Fail("The row was not chosen.")
}

TabsOf(tabs) {
    Ask(data, size, text) => (NumPut("Int", 1, data), PutText(data, 8 + size, size, text))
    texts := []
    loop SendMessage(0x1304, , , tabs)  ; TCM_GETITEMCOUNT, TCM_GETITEMW
        texts.Push(Remote(tabs, 0x133C, A_Index - 1, Ask))
    return texts
}

PutText(data, at, size, text) => (NumPut("Ptr", text, data, at), NumPut("Int", 1024, data, at + size))

ChooseTab(item, tabs) {
    PostMessage(0x1330, index := Offered(item, TabsOf, tabs), , tabs)  ; TCM_SETCURFOCUS
    ControlGetStyle(tabs) & 0x100 && PostMessage(0x100, 0x20, , tabs)  ; a button needs Space too
    Await("The tab was not chosen.", () => SendMessage(0x130B, , , tabs) = index)
}

NodeText(tree, node) => Remote(tree, 0x113E, 0, (data, size, text) => (  ; TVM_GETITEMW
    NumPut("Int", 1, data), NumPut("Ptr", node, data, size), PutText(data, 8 + 2 * size, size, text)))

ChooseNode(item, tree) {  ; by its path, or by a text that only one node has
    Walk(parent, above, named) {
        node := SendMessage(0x110A, parent ? 4 : 0, parent, tree)  ; TVM_GETNEXTITEM
        while node {
            if !StrCompare(path := above (text := NodeText(tree, node)), item, true)
                return node
            StrCompare(text, item, true) || named.Push(node)
            InStr(item, path "\", true) = 1 && SendMessage(0x1102, 2, node, tree)  ; TVM_EXPAND loads children
            if found := Walk(node, path "\", named)
                return found
            node := SendMessage(0x110A, 1, node, tree)
        }
    }
    chosen := Await("Not one item is called so.", () => Walk(0, "", all := []) || all.Length = 1 && all[1])
    PostMessage(0x110B, 9, chosen, tree)  ; TVM_SELECTITEM
    Await("The item was not chosen.", () => SendMessage(0x110A, 9, , tree) = chosen)
}

ChooseAny(item, hwnd) => (IsOf(hwnd, ".*Combo.*") ? Choose : IsOf(hwnd, ".*ListView.*") ? ChooseRow
    : IsOf(hwnd, ".*ListBox.*") ? ChooseLine : IsOf(hwnd, ".*Tree.*") ? ChooseNode : ChooseTab)(item, hwnd)

CommandAt(bar, path, win := 0, depth := 1) {  ; MenuSelect would take "Save As" for "Save"
    Plain(text) => Trim(RegExReplace(RegExReplace(text, "&(.)", "$1"), "(\.\.\.|\x{2026})?\s*(\t.*)?$"))
    loop DllCall("GetMenuItemCount", "Ptr", bar) {
        at := A_Index - 1, inner := DllCall("GetSubMenu", "Ptr", bar, "Int", at), name := Buffer(1024, 0)
        DllCall("GetMenuStringW", "Ptr", bar, "UInt", at, "Ptr", name, "Int", 512, "UInt", 0x400)
        if StrCompare(Plain(StrGet(name)), Plain(path[depth]), "Locale") || !inner != (depth = path.Length)
            continue
        if win && DllCall("GetMenuState", "Ptr", bar, "UInt", at, "UInt", 0x400) & 3  ; disabled
            return 0
        if !inner
            return DllCall("GetMenuItemID", "Ptr", bar, "Int", at)
        return (win && SendMessage(0x117, inner, at, win), CommandAt(inner, path, win, depth + 1))
    }
}

CommandInFile(path) {  ; Wine shows no menu to other programs, but most keep theirs in their file
    exe := DllCall("LoadLibraryEx", "Str", ProcessGetPath(app.pid), "Ptr", 0, "UInt", 2, "Ptr")
    Note(file, kind, name, *) => ids[CommandAt(DllCall("LoadMenu", "Ptr", file, "Ptr", name), path) || 0] := 1
    ids := Map(0, 0)
    DllCall("EnumResourceNames", "Ptr", exe, "Ptr", 4, "Ptr", CallbackCreate(Note, , 4), "Ptr", 0)
    return ids.Count = 2 && [ids*][2]
}

ChooseMenu(path*) {
    bar := DllCall("GetMenu", "Ptr", win := Ready()), isOpen := DllCall("GetMenuItemCount", "Ptr", bar) >= 0
    id := Await("There is no such command.", () => isOpen ? CommandAt(bar, path, win) : CommandInFile(path))
    PostMessage(0x111, id, , , win)  ; WM_COMMAND
}

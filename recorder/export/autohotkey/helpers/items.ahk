IndexOf(item, list) {  ; ControlChooseString would take "Item 10" for "Item 1"
    for index, text in list()
        if !StrCompare(text, item, true)
            return index
}

Offered(item, list) => Await("There is no such item.", () => IndexOf(item, list))

Choose(item, combo) => ControlChooseIndex(Offered(item, () => ControlGetItems(combo)), combo)

ChooseLine(item, list) {  ; ControlChooseIndex would report a double click too
    index := Offered(item, () => ControlGetItems(list)) - 1
    if ControlGetStyle(list) & 0x808  ; several can be chosen
        SendMessage(0x185, 0, -1, list), SendMessage(0x185, 1, index, list)  ; LB_SETSEL
    else
        SendMessage(0x186, index, , list)  ; LB_SETCURSEL
    Notify(list, 1)  ; LBN_SELCHANGE
}

ChooseRow(item, list) {
    index := Offered(item, () => StrSplit(ListViewGetContent("Col1", list), "`n")) - 1
    SetState(row, state) => Remote(list, 0x102B, row, (data, *) => NumPut("Int", state, "Int", 3, data, 12))
    SetState(-1, 0), SetState(index, 3), SendMessage(0x1013, index, , list)  ; LVM_ENSUREVISIBLE
    SendMessage(0x102C, index, 2, list) || Fail("The row was not chosen.")
}

TabsOf(tabs) {
    texts := []
    loop SendMessage(0x1304, , , tabs)  ; TCM_GETITEMCOUNT, TCM_GETITEMW
        texts.Push(Remote(tabs, 0x133C, A_Index - 1, (data, size, text) => (
            NumPut("Int", 1, data), NumPut("Ptr", text, data, 8 + size), NumPut("Int", 1024, data, 8 + 2 * size))))
    return texts
}

ChooseTab(item, tabs) {
    PostMessage(0x1330, (index := Offered(item, () => TabsOf(tabs))) - 1, , tabs)  ; TCM_SETCURFOCUS
    ControlGetStyle(tabs) & 0x100 && PostMessage(0x100, 0x20, , tabs)  ; a button needs Space too
    Await("The tab was not chosen.", () => SendMessage(0x130B, , , tabs) = index - 1)
}

NodeText(tree, node) => Remote(tree, 0x113E, 0, (data, size, text) => (NumPut("Int", 1, data),  ; TVM_GETITEMW
    NumPut("Ptr", node, data, size), NumPut("Ptr", text, data, 8 + 2 * size), NumPut("Int", 1024, data, 8 + 3 * size)))

ChooseNode(item, tree) {  ; by its path, or by a text that only one node has
    Walk(parent, above, named) {
        node := SendMessage(0x110A, parent ? 4 : 0, parent, tree)  ; TVM_GETNEXTITEM
        while node {
            if !StrCompare(path := above (text := NodeText(tree, node)), item, true)
                return node
            StrCompare(text, item, true) || named.Push(node)
            InStr(item, path "\", true) = 1 && SendMessage(0x1102, 2, node, tree)  ; TVM_EXPAND loads its children
            if found := Walk(node, path "\", named)
                return found
            node := SendMessage(0x110A, 1, node, tree)
        }
    }
    chosen := Await("There is no such item, or several.", () => Walk(0, "", all := []) || all.Length = 1 && all[1])
    PostMessage(0x110B, 9, chosen, tree)  ; TVM_SELECTITEM
    Await("The item was not chosen.", () => SendMessage(0x110A, 9, , tree) = chosen)
}

ChooseAny(item, control) {
    kind := WinGetClass(control)
    return (kind ~= "i)Combo" ? Choose : kind ~= "i)ListView" ? ChooseRow : kind ~= "i)ListBox" ? ChooseLine
        : kind ~= "i)Tree" ? ChooseNode : kind ~= "i)Tab|Page" ? ChooseTab : Fail("It has no items."))(item, control)
}

CommandAt(handle, path, win := 0, depth := 1) {  ; MenuSelect would take "Save As" for "Save"
    Plain(text) => Trim(RegExReplace(RegExReplace(text, "&(.)", "$1"), "(\.\.\.|\x{2026})?\s*(\t.*)?$"))
    loop DllCall("GetMenuItemCount", "Ptr", handle) {
        at := A_Index - 1, label := Buffer(1024, 0), inner := DllCall("GetSubMenu", "Ptr", handle, "Int", at, "Ptr")
        DllCall("GetMenuStringW", "Ptr", handle, "UInt", at, "Ptr", label, "Int", 512, "UInt", 0x400)
        if StrCompare(Plain(StrGet(label)), Plain(path[depth]), "Locale") || !inner != (depth = path.Length)
            continue
        if win && DllCall("GetMenuState", "Ptr", handle, "UInt", at, "UInt", 0x400) & 3  ; disabled
            return 0
        if inner && win
            SendMessage(0x117, inner, at, win)  ; WM_INITMENUPOPUP has the program enable its items
        return inner ? CommandAt(inner, path, win, depth + 1) : DllCall("GetMenuItemID", "Ptr", handle, "Int", at)
    }
}

ChooseMenu(path*) {
    bar := DllCall("GetMenu", "Ptr", win := Ready(), "Ptr"), ids := Map()
    if DllCall("GetMenuItemCount", "Ptr", bar) >= 0
        ids[Await("There is no such menu command.", () => CommandAt(bar, path, win))] := true
    else  ; Wine shows no menu to other programs, but most keep theirs in their file
        DllCall("EnumResourceNamesW", "Ptr", DllCall("LoadLibraryExW", "Str", ProcessGetPath(app.pid), "Ptr", 0, "UInt", 2, "Ptr"),
            "Ptr", 4, "Ptr", CallbackCreate((file, kind, name, unused) => (
                (id := CommandAt(DllCall("LoadMenuW", "Ptr", file, "Ptr", name, "Ptr"), path)) && ids[id] := true, true)), "Ptr", 0)
    PostMessage(0x111, ids.Count = 1 ? [ids*][1] : Fail("There is no such menu command."), , win)  ; WM_COMMAND
}

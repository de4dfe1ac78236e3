; The items of combo boxes, list boxes, list views, trees and tab controls.

ItemsOf(hwnd) {
    found := []
    Add(id, text, chosen, above := "") => found.Push({id: id, text: text, chosen: chosen, path: above text})
    if (isCombo := IsOfClass(hwnd, CONTROL_COMBO_BOX)) || IsOfClass(hwnd, CONTROL_LIST_BOX) {
        if StyleOf(hwnd) & 0x30 && !(StyleOf(hwnd) & (isCombo ? 0x200 : 0x40))
            throw Error("The program paints these items itself, so they have no text.")
        loop Ask(hwnd, isCombo ? 0x146 : 0x18B) {  ; CB_GETCOUNT, LB_GETCOUNT
            id := A_Index - 1, label := Buffer(Ask(hwnd, isCombo ? 0x149 : 0x18A, id) * 2 + 8192, 0)
            Ask(hwnd, isCombo ? 0x148 : 0x189, id, label.Ptr)  ; CB_GETLBTEXT, LB_GETTEXT
            Add(id, StrGet(label), !isCombo && Ask(hwnd, 0x187, id) > 0)  ; LB_GETSEL
        }
        return found
    }
    memory := RemoteMemory(hwnd), size := memory.pointerSize
    AddNodes(node, above) {
        while node {
            name := ItemText(hwnd, memory, 0x113E, 0, 8 + 2 * size, node)  ; TVM_GETITEMW
            Add(node, name, node = Ask(hwnd, 0x110A, 9), above)  ; TVM_GETNEXTITEM: caret, child, next
            AddNodes(Ask(hwnd, 0x110A, 4, node), above name "\")
            node := Ask(hwnd, 0x110A, 1, node)
        }
    }
    if IsOfClass(hwnd, CONTROL_TREE)
        AddNodes(Ask(hwnd, 0x110A, 0), "")
    else if IsOfClass(hwnd, CONTROL_LIST_VIEW) {
        loop Ask(hwnd, 0x1004)  ; LVM_GETITEMCOUNT, LVM_GETITEMTEXTW, LVM_GETITEMSTATE
            Add(A_Index - 1, ItemText(hwnd, memory, 0x1073, A_Index - 1, 16 + size), Ask(hwnd, 0x102C, A_Index - 1, 2))
    } else if IsOfClass(hwnd, CONTROL_TAB) {
        loop Ask(hwnd, 0x1304)  ; TCM_GETITEMCOUNT, TCM_GETITEMW, TCM_GETCURSEL
            Add(A_Index - 1, ItemText(hwnd, memory, 0x133C, A_Index - 1, 8 + size), Ask(hwnd, 0x130B) = A_Index - 1)
    } else
        throw Error("The selected control is no combo box, list box, list view, tree or tab control.")
    return found
}

; Fills in an LVITEM, TVITEM or TCITEM, whose text pointer lies at textAt, and gives the text.
ItemText(hwnd, memory, message, index, textAt, node := 0) {
    pointer := memory.pointerSize = 8 ? "Int64" : "UInt", request := Buffer(130, 0)
    NumPut("UInt", 1, request), NumPut(pointer, node, request, memory.pointerSize)
    NumPut(pointer, memory.address + 128, "Int", 1024, request, textAt)
    memory.Write(request), Ask(hwnd, message, index, memory.address)
    return StrGet(memory.Read(NumGet(memory.Read(memory.address, 128), textAt, pointer), 2048))
}

; Chooses the item with exactly this text. In a tree, a path such as "Fonts\Serif" also serves.
SelectItem(name) {
    DoStep(Choose)
    Choose() {
        hwnd := UsableControl(), State.selection.awaitsKeys := false
        for attempt in Attempts(5000) {
            all := ItemsOf(hwnd)
            if item := ItemCalled(all, name)
                return ChooseItem(hwnd, item.id)
            ; Some trees load an item's children only when it is opened.
            for item in IsOfClass(hwnd, CONTROL_TREE) ? all : []
                if InStr(name, item.path "\", true) = 1
                    PostTo(hwnd, 0x1102, 2, item.id)  ; TVM_EXPAND
        }
        throw Error('The selected control has no item "' name '".')
    }
}

ItemCalled(all, name) {
    IsSame(a, b) => !StrCompare(a, b, true)
    for test in [(item) => IsSame(item.text, name) && IsSame(item.path, name), (item) => IsSame(item.text, name), (item) => IsSame(item.path, name)] {
        first := 0
        for candidate in all
            if test(candidate) && !IsSame((first := first || candidate).path, candidate.path)
                throw Error('Several items are called "' name '". Name one by its path.')
        if first
            return first
    }
    return 0
}

ChooseItem(hwnd, id) {
    Notify(code) => PostTo(ParentOf(hwnd), 0x111, code << 16 | IdOf(hwnd) & 0xFFFF, hwnd)  ; WM_COMMAND
    if IsOfClass(hwnd, CONTROL_COMBO_BOX) {
        if Ask(hwnd, 0x157)  ; CB_GETDROPPEDSTATE
            Ask(hwnd, 0x14F, false)
        Ask(hwnd, 0x14E, id), Notify(9), Notify(1)  ; CB_SETCURSEL, CBN_SELENDOK, CBN_SELCHANGE
    } else if IsOfClass(hwnd, CONTROL_LIST_BOX) {
        StyleOf(hwnd) & 0x808 ? (Ask(hwnd, 0x185, 0, -1), Ask(hwnd, 0x185, 1, id)) : Ask(hwnd, 0x186, id)  ; LB_SETSEL, LB_SETCURSEL
        Notify(1)
    } else if IsOfClass(hwnd, CONTROL_TREE) {
        PostTo(hwnd, 0x110B, 9, id)  ; TVM_SELECTITEM
    } else if IsOfClass(hwnd, CONTROL_TAB) {
        PostTo(hwnd, 0x1330, id)  ; TCM_SETCURFOCUS, which also selects unless the tabs are buttons
        if StyleOf(hwnd) & 0x100
            PostTo(hwnd, 0x100, 0x20)
    } else {
        memory := RemoteMemory(hwnd), request := Buffer(128, 0), row := -1
        Ask(hwnd, 0x1013, id)  ; LVM_ENSUREVISIBLE
        NumPut("UInt", 0, "UInt", 2, request, 12), memory.Write(request)
        while (following := Ask(hwnd, 0x100C, row, 2) << 32 >> 32) > row  ; LVM_GETNEXTITEM
            if (row := following) != id
                Ask(hwnd, 0x102B, row, memory.address)  ; LVM_SETITEMSTATE
        NumPut("UInt", 3, "UInt", 3, request, 12), memory.Write(request)
        Ask(hwnd, 0x102B, id, memory.address)
    }
}

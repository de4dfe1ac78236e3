Search(win, classes, test := 0, number := 1) {
    for hwnd in WinGetControlsHwnd(win)
        if ControlGetVisible(hwnd) && IsOf(hwnd, classes) && (!test || test(hwnd)) && !--number
            return hwnd
}

IsOf(hwnd, classes) => WinGetClass(hwnd) ~= "i)^(" classes ")$"

Find(selector*) {  ; waits for a control of the active window, and gives it the focus
    hwnd := Await("There is no such control.", () => (Raise(), Search(Front(), selector*)))
    return (Await("The control is disabled.", () => ControlGetEnabled(hwnd)), ControlFocus(hwnd), hwnd)
}

Look(selector*) {  ; waits for a control of the active window, which may be disabled
    control := Await("There is no such control.", () => (Raise(), Search(Front(), selector*)))
    return (ControlGetEnabled(control) && ControlFocus(control), control)
}

HasId(id) => control => DllCall("GetDlgCtrlID", "Ptr", control, "UInt") = id

HasText(regex) => control => (text := ControlGetText(control)) ~= "i)" regex
    || RegExReplace(text, "&(.)", "$1") ~= "i)" regex  ; as stored, or as shown

Both(first, second) => control => first(control) && second(control)

HasName(name, mayBeLabel := true) => hwnd => IsNamed(name, FormsName(hwnd))  ; else its caption or its label
    || (IsOf(hwnd, EDIT_CLASS "|.*(Combo|ListBox|ListView|TreeView).*") ? IsLabel(hwnd := Before(hwnd))
        : mayBeLabel || !IsLabel(hwnd)) && IsNamed(name, RegExReplace(ControlGetText(hwnd), "&(.)", "$1"))

IsNamed(name, text) => text ~= "i)^\s*" Escaped(Trim(name, " :")) "\h*[:\x{FF1A}]?\s*$"

FormsName(hwnd) => IsOf(hwnd, "WindowsForms.*")
    ? Remote(hwnd, DllCall("RegisterWindowMessage", "Str", "WM_GETCONTROLNAME"), 1024) : ""

IsLabel(hwnd) => hwnd && (IsOf(hwnd, LABEL_CLASS) || IsOf(hwnd, ".*Button.*") && IsGroup(hwnd))

IsGroup(hwnd) => (ControlGetStyle(hwnd) & 0xF) = 7

Before(hwnd) => IsOf(parent := DllCall("GetParent", "Ptr", hwnd), ".*Combo.*") ? Before(parent)
    : !(hwnd := DllCall("GetWindow", "Ptr", hwnd, "UInt", 3)) || ControlGetVisible(hwnd) ? hwnd : Before(hwnd)

Within(scope*) => hwnd => DllCall("IsChild", "Ptr", Search(RootOf(hwnd), scope*) || 0, "Ptr", hwnd)

InGroup(scope*) => hwnd => (group := AreaOf(Search(RootOf(hwnd), scope*) || 0), own := AreaOf(hwnd),
    own.x > group.x && own.x < group.x + group.w && own.y > group.y && own.y < group.y + group.h)

RootOf(hwnd) => DllCall("GetAncestor", "Ptr", hwnd, "UInt", 2)

OnTop(control) {  ; activates the document window that holds it
    parent := control
    while parent := DllCall("GetParent", "Ptr", parent)
        if WinGetExStyle(parent) & 0x40  ; WS_EX_MDICHILD, WM_MDIACTIVATE
            SendMessage(0x222, parent, , DllCall("GetParent", "Ptr", parent)), ControlFocus(control)
    return control
}

Remote(hwnd, message, wParam, fill := 0) {  ; sends a structure in the control's own memory; reads a text
    owner := DllCall("OpenProcess", "UInt", 0x1038, "Int", 0, "UInt", WinGetPID(hwnd))
    at := DllCall("VirtualAllocEx", "Ptr", owner, "Ptr", 0, "Ptr", 4096, "UInt", 0x3000, "UInt", 4, "Ptr")
    Copy(way) => DllCall(way "ProcessMemory", "Ptr", owner, "Ptr", at, "Ptr", data, "Ptr", 4094, "Ptr", 0)
    data := Buffer(4096, 0), DllCall("IsWow64Process", "Ptr", owner, "Int*", &is32Bit := 0)
    (fill && fill(data, 8 >> is32Bit, at + 128)), Copy("Write") || Fail("The program's memory is closed.")
    SendMessage(message, wParam, at, hwnd), Copy("Read")
    DllCall("VirtualFreeEx", "Ptr", owner, "Ptr", at, "Ptr", 0, "UInt", 0x8000)
    return (DllCall("CloseHandle", "Ptr", owner), StrGet(data.Ptr + (fill ? 128 : 0)))
}

Picture(file, scope?) {  ; its rectangle in the active window or in a control, where it must be once
    file := A_ScriptDir "\" file, size := Buffer(32, 0)
    DllCall("GetObject", "Ptr", LoadPicture(file) || Fail("The picture is missing."), "Int", 32, "Ptr", size)
    Once() {
        WinGetClientPos(&left, &top, &width, &height, scope ?? Front())
        Seek(x, y) => ImageSearch(&x, &y, x, y, left + width, top + height, "*8 " file) && {x: x, y: y}
        return (first := Seek(left, top)) && !Seek(first.x + 1, first.y) && !Seek(left, first.y + 1) && first
    }
    at := Await("The picture is not in the window, or it is there twice.", () => (Raise(), Once()))
    return {x: at.x, y: at.y, w: NumGet(size, 4, "Int"), h: NumGet(size, 8, "Int")}
}

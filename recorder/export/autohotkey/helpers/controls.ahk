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

HasName(name, mayBeLabel := true) => hwnd => IsOf(hwnd, "WindowsForms.*") && IsNamed(name, Remote(hwnd,
    DllCall("RegisterWindowMessageW", "Str", "WM_GETCONTROLNAME"), 1024))  ; else a caption, or a field's label
    || (IsOf(hwnd, EDIT_CLASS "|.*(Combo|ListBox|ListView|TreeView).*") ? IsLabel(hwnd := Before(hwnd))
        : mayBeLabel || !IsLabel(hwnd)) && IsNamed(name, RegExReplace(ControlGetText(hwnd), "&(.)", "$1"))

IsNamed(name, text) => text ~= "i)^\s*" Escaped(Trim(name, " :")) "\h*[:\x{FF1A}]?\s*$"

IsLabel(hwnd) => hwnd && (IsOf(hwnd, LABEL_CLASS) || IsOf(hwnd, ".*Button.*") && ControlGetStyle(hwnd) & 0xF = 7)

Before(hwnd) => IsOf(parent := DllCall("GetParent", "Ptr", hwnd), ".*Combo.*") ? Before(parent)
    : !(hwnd := DllCall("GetWindow", "Ptr", hwnd, "UInt", 3)) || ControlGetVisible(hwnd) ? hwnd : Before(hwnd)

Within(scope*) => control => DllCall("IsChild", "Ptr", Search(RootOf(control), scope*) || 0, "Ptr", control)

InGroup(scope*) => control => (
    ControlGetPos(&x, &y, &width, &height, Search(RootOf(control), scope*)), ControlGetPos(&left, &top, , , control),
    left > x && left < x + width && top > y && top < y + height)

RootOf(control) => DllCall("GetAncestor", "Ptr", control, "UInt", 2, "Ptr")

OnTop(control) {  ; activates the document window that holds it
    parent := control
    while parent := DllCall("GetParent", "Ptr", parent, "Ptr")
        if WinGetExStyle(parent) & 0x40  ; WS_EX_MDICHILD
            SendMessage(0x222, parent, , DllCall("GetParent", "Ptr", parent, "Ptr")), ControlFocus(control)
    return control
}

Remote(hwnd, message, wParam, fill := 0) {  ; sends a structure in the control's own memory; reads a text
    other := DllCall("OpenProcess", "UInt", 0x1038, "Int", 0, "UInt", WinGetPID(hwnd)), data := Buffer(4096, 0)
    at := DllCall("VirtualAllocEx", "Ptr", other, "Ptr", 0, "Ptr", 4096, "UInt", 0x3000, "UInt", 4, "Ptr")
    DllCall("IsWow64Process", "Ptr", other, "Int*", &is32Bit := 0), fill && fill(data, 8 >> is32Bit, at + 128)
    Copy(way) => DllCall(way "ProcessMemory", "Ptr", other, "Ptr", at, "Ptr", data, "Ptr", 4094, "Ptr", 0)
    Copy("Write") || Fail("The program's memory is closed."), SendMessage(message, wParam, at, hwnd), Copy("Read")
    DllCall("VirtualFreeEx", "Ptr", other, "Ptr", at, "Ptr", 0, "UInt", 0x8000), DllCall("CloseHandle", "Ptr", other)
    return StrGet(data.Ptr + (fill ? 128 : 0))
}

Picture(file) {  ; its rectangle in the active window, where it must be once
    DllCall("GetObject", "Ptr", LoadPicture(file := A_ScriptDir "\" file), "Int", 32, "Ptr", size := Buffer(32, 0))
    Seek(left, top, right, bottom) => ImageSearch(&x, &y, left, top, right, bottom, "*8 " file) && [x, y]
    Once() {
        WinGetClientPos(&left, &top, &width, &height, Front()), right := left + width, bottom := top + height
        at := Seek(left, top, right, bottom)
        return !Seek(at[1] + 1, at[2], right, bottom) && !Seek(left, at[2] + 1, right, bottom) && at
    }
    at := Await("The picture is not in the window, or it is there twice.", () => (Raise(), Once()))
    return {x: at[1], y: at[2], w: NumGet(size, 4, "Int"), h: NumGet(size, 8, "Int")}
}

Search(win, classes, test := 0, number := 1) {
    for control in WinGetControlsHwnd(win)
        if ControlGetVisible(control) && WinGetClass(control) ~= "i)^(" classes ")$" && (!test || test(control))
            if !--number
                return control
}

Find(selector*) {  ; waits for a control of the active window, and gives it the focus
    control := Await("There is no such control.", () => (Raise(), Search(Front(), selector*)))
    return (Await("The control is disabled.", () => ControlGetEnabled(control)), ControlFocus(control), control)
}

Look(selector*) {  ; waits for a control of the active window, which may be disabled
    control := Await("There is no such control.", () => (Raise(), Search(Front(), selector*)))
    return (ControlGetEnabled(control) && ControlFocus(control), control)
}

HasId(id) => control => DllCall("GetDlgCtrlID", "Ptr", control, "UInt") = id

HasText(regex) => control => (text := ControlGetText(control)) ~= "i)" regex
    || RegExReplace(text, "&(.)", "$1") ~= "i)" regex  ; as stored, or as shown

Both(first, second) => control => first(control) && second(control)

HasName(name, mayBeLabel := true) {  ; its caption, a field's label, or its name in Windows Forms
    IsOf(control, classes) => WinGetClass(control) ~= "i)^(" classes ")$"
    IsLabel(control) => IsOf(control, LABEL_CLASS) || IsOf(control, BUTTON_CLASS) && (ControlGetStyle(control) & 0xF) = 7
    IsName(text) => !StrCompare(Bare(RegExReplace(text, "&(.)", "$1")), Bare(name), "Locale")
    Bare(text) => RegExReplace(text, "^\s+|\h*[:\x{FF1A}]?\s*$")
    return IsIt
    IsIt(control) {
        message := DllCall("RegisterWindowMessageW", "Str", "WM_GETCONTROLNAME", "UInt")
        if IsOf(control, "WindowsForms.*") && IsName(Remote(control, message, 1024))
            return true
        if !IsOf(control, EDIT_CLASS "|" COMBO_CLASS "|.*(ListBox|ListView|TreeView).*")
            return (mayBeLabel || !IsLabel(control)) && IsName(ControlGetText(control))
        if IsOf(parent := DllCall("GetParent", "Ptr", control, "Ptr"), COMBO_CLASS)
            control := parent
        loop
            control := DllCall("GetWindow", "Ptr", control, "UInt", 3, "Ptr")  ; GW_HWNDPREV
        until !control || ControlGetVisible(control)
        return control && IsLabel(control) && IsName(ControlGetText(control))
    }
}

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

Remote(control, message, wParam, fill := 0) {  ; sends a structure in the control's own memory, and reads a text
    other := DllCall("OpenProcess", "UInt", 0x1038, "Int", 0, "UInt", WinGetPID(control), "Ptr")
    address := DllCall("VirtualAllocEx", "Ptr", other, "Ptr", 0, "Ptr", 4096, "UInt", 0x3000, "UInt", 4, "Ptr")
    DllCall("IsWow64Process", "Ptr", other, "Int*", &is32Bit := 0), data := Buffer(4096, 0)
    fill && fill(data, is32Bit || !A_Is64bitOS ? 4 : 8, address + 128)
    DllCall("WriteProcessMemory", "Ptr", other, "Ptr", address, "Ptr", data, "Ptr", 128, "Ptr", 0)
    SendMessage(message, wParam, address || Fail("The program's memory is closed to this script."), control)
    DllCall("ReadProcessMemory", "Ptr", other, "Ptr", address, "Ptr", data, "Ptr", 4094, "Ptr", 0)
    DllCall("VirtualFreeEx", "Ptr", other, "Ptr", address, "Ptr", 0, "UInt", 0x8000), DllCall("CloseHandle", "Ptr", other)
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
    return {x: at[1], y: at[2], width: NumGet(size, 4, "Int"), height: NumGet(size, 8, "Int")}
}

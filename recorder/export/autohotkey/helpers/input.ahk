class TextBox {  ; around a ControlSetText: refuses a read-only box, and leaves the box as typing would
    __New(hwnd) => (this.style := ControlGetStyle(this.Hwnd := Search(hwnd, EDIT_CLASS) || hwnd)) & 0x800
        || IsOf(this, ".*Combo.*") ? (this.style := 0, Fail("The box takes no text.")) : 0
    __Delete() => this.style && IsOf(this, EDIT_CLASS) && (SendMessage(0xB1, 1 << 30, 1 << 30, this),  ; caret
        SendMessage(0xB9, true, , this), this.style & 0x204 && Notify(this.Hwnd, 0x300))  ; modified, changed
}

Notify(hwnd, code) => PostMessage(0x111, code << 16 | DllCall("GetDlgCtrlID", "Ptr", hwnd, "UShort"),
    hwnd, DllCall("GetParent", "Ptr", hwnd))

SetChecked(wanted, box) {  ; ControlSetChecked does not tell whether it worked
    loop 2  ; a third state may lie between
        CheckState(box), ControlSetChecked(wanted, box), Ready()
    Await("The control did not change.", () => CheckState(box) = wanted)
}

CheckState(box) => (ControlGetStyle(box) & 0xF) ~= "^[2-69]$" ? SendMessage(0xF0, , , box)  ; BM_GETCHECK
    : Fail("The control has no check state that can be read.")

MakeDefault(hwnd) => IsOf(hwnd, "Button") && PostMessage(0x28, hwnd, 1, , Ready())  ; so that Enter presses it

Usable(hwnd) => Await("The control is hidden, disabled or behind a dialog.",  ; it was found some steps ago
    () => Front() = RootOf(hwnd) && ControlGetVisible(hwnd) && ControlGetEnabled(hwnd) && hwnd)

Press(key, more*) => (Ready(), Send(key), more.Length && Press(more*))

TypeText(text) {  ; addressed to its box, a character cannot reach a program that jumps in front
    for key in StrSplit(RegExReplace(text, "\r\n?", "`n"))
        if !(box := ControlGetFocus(win := Ready())) && Search(win, EDIT_CLASS, hwnd => hwnd = app.focus)
            Fail("The box has lost the focus.")
        else
            Ord(key) >= 32 && box && IsOf(box, EDIT_CLASS) ? PostMessage(0x102, Ord(key), 1, box)  ; WM_CHAR
                : Press(key = " " ? key : "{Text}" key)
}

Spot(target, x?, y?, origin?) {  ; a point for Click, once the target is what lies there
    Ready(), area := AreaOf(target), corner := AreaOf(origin ?? target)
    x := IsSet(x) ? corner.x + x : area.x + area.w // 2, y := IsSet(y) ? corner.y + y : area.y + area.h // 2
    isInside := x >= area.x && x < area.x + area.w && y >= area.y && y < area.y + area.h
    isControl := isInside && !IsObject(target) && target != RootOf(target)
    IsThere() => (MouseMove(x, y, 0), MouseGetPos(, , &win, &under, 2), WinGetPID(win) = app.pid)
        && (!isControl || under = target || DllCall("IsChild", "Ptr", target, "Ptr", under))
    return (Await("Something else lies at that point.", IsThere), x " " y)
}

AreaOf(target) => IsObject(target) ? target : (WinGetPos(&x, &y, &w, &h, target), {x: x, y: y, w: w, h: h})

SetAddress(box, address) {
    field := StrSplit(address, "."), shown := ""
    SendMessage(0x465, , field[1] << 24 | field[2] << 16 | field[3] << 8 | field[4], box)  ; IPM_SETADDRESS
    for place in [0, 1, 2, 3, 0]  ; the program hears of a field as the focus leaves it
        SendMessage(0x468, place, , box)
    for hwnd in WinGetControlsHwnd(box)
        shown .= ControlGetText(hwnd) "."
    if Sort(shown, "D. N") != Sort(address ".", "D. N")  ; its boxes come in no fixed order
        Fail("The box did not take the address.")
}

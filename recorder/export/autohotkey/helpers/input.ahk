TextBox(control) {  ; ControlSetText would overrule a read-only box
    box := Search(control, EDIT_CLASS) || control
    return WinGetClass(box) ~= "i)Combo" || ControlGetStyle(box) & 0x800 ? Fail("The box takes no text.") : box
}

SetChecked(wanted, box) {  ; ControlSetChecked does not tell whether it worked
    0x27C >> (ControlGetStyle(box) & 0xF) & 1 || Fail("The control has no check state that can be read.")
    ControlSetChecked(wanted, box), Front(), SendMessage(0xF0, , , box) = 2 && ControlSetChecked(wanted, box)
    Await("The control did not change.", () => SendMessage(0xF0, , , box) = wanted)
}

IsChecked(box) => 0x27C >> (ControlGetStyle(box) & 0xF) & 1 ? SendMessage(0xF0, , , box) : -1  ; BM_GETCHECK

MakeDefault(button) => PostMessage(0x28, button, 1, , Front())  ; or Enter would press a dialog's own default

Press(keys*) {
    for key in keys
        Ready(), Send(key)
}

TypeText(text) {  ; addressed to its box, a character cannot reach a program that jumps in front
    for character in StrSplit(RegExReplace(text, "\r\n?", "`n")) {
        box := ControlGetFocus(win := Ready())
        if box && Ord(character) >= 32 && WinGetClass(box) ~= "i)^(" EDIT_CLASS ")$"
            PostMessage(0x102, Ord(character), 1, box)  ; WM_CHAR
        else
            WinActive(win) || Fail("The program is not in front."), character = " " ? Send("{Space}") : SendText(character)
    }
}

Spot(target, x?, y?, origin?) {  ; a point for Click, once the target is what lies there
    AreaOf(one) => IsObject(one) ? one : (WinGetPos(&x, &y, &w, &h, one), {x: x, y: y, width: w, height: h})
    Ready(), area := AreaOf(target), corner := AreaOf(origin ?? target)
    atX := IsSet(x) ? corner.x + x : area.x + area.width // 2, atY := IsSet(y) ? corner.y + y : area.y + area.height // 2
    isInside := atX >= area.x && atX < area.x + area.width && atY >= area.y && atY < area.y + area.height
    isControl := isInside && !IsObject(target) && target != RootOf(target)
    Await("Something else lies at that point.", () => (MouseMove(atX, atY, 0), MouseGetPos(, , &win, &under, 2),
        WinGetPID(win) = pid && (!isControl || under = target || DllCall("IsChild", "Ptr", target, "Ptr", under || 0))))
    return atX " " atY
}

SetAddress(box, address) {
    RegExMatch(address, "^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$", &field) || Fail("That is no IP address.")
    SendMessage(0x465, , field[1] << 24 | field[2] << 16 | field[3] << 8 | field[4], box)  ; IPM_SETADDRESS
    for number in [0, 1, 2, 3, 0]  ; the program hears of a field as the focus leaves it
        SendMessage(0x468, number, , box)
    fields := WinGetControlsHwnd(box), sum := 0
    for each in fields
        sum += ControlGetText(each)
    sum = field[1] + field[2] + field[3] + field[4] || Fail("The box did not take the address.")
}

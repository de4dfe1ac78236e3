Front() {  ; the program's active window, once it has dealt with its input
    loop 2
        try Sleep(10), SendMessage(0, , , ControlGetFocus(win := WinActive("ahk_pid " pid)) || win, , , , , 30000)
    try return WinActive(win) && ControlGetEnabled(win) ? win : 0
}

Ready() => Await("The program is not in front.", Front)

Raise() => WinActive("ahk_pid " pid) || WinActivate(". ahk_pid " pid)

Activate(title, seconds := 10) {
    WinWait(title := "i)" title " ahk_pid " pid, , seconds) || Fail("The window did not come.")
    return Await("A dialog blocks the window.", () => (WinActivate(title), Front() && WinActive(title)), seconds)
}

Matching(title, test) {  ; the windows that no dialog blocks; before there is a target, any program's
    found := []
    for win in WinGetList("i)" title (pid ? " ahk_pid " pid : ""))
        try if ControlGetEnabled(win) && (!test || test(win))
            found.Push(win)
    return found
}

Activated(title, test := 0) {
    for win in Matching(title, test)
        return (pid || Track(WinGetPID(win)), WinActivate(win), Front() = win && win)
}

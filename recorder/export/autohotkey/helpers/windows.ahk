Front() {  ; the program's active window, once it has dealt with its input and no dialog blocks it
    loop 2
        Sleep(10), SendMessage(0, , , ControlGetFocus(win := WinActive("ahk_pid " app.pid)) || win)
    return WinActive(win) && ControlGetEnabled(win) && win
}

Ready() => Await("The program is not in front.", Front)

Raise() => WinActive("ahk_pid " app.pid) || WinActivate(". ahk_pid " app.pid)

Activate(title, seconds := 10) => WinWait(title := "i)" title " ahk_pid " app.pid, , seconds)
    ? Await("The window is blocked.", () => (WinActivate(title), Front() && WinActive(title)), seconds)
    : Fail("The window did not come.")

Matching(title, test) {  ; the windows that no dialog blocks; before there is a target, any program's
    found := []
    for win in WinGetList("i)" title (app.pid ? " ahk_pid " app.pid : ""))
        try if ControlGetEnabled(win) && (!test || test(win))
            found.Push(win)
    return found
}

Activated(title, test := 0) {
    for win in Matching(title, test)
        return (app.pid || Track(WinGetPID(win)), WinActivate(win), Front() = win && win)
}

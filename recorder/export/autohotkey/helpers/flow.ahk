Fail(message) {
    throw Error(message, -1)
}

Report(problem) {
    try FileAppend("error: " problem.Message "`n" problem.Stack, "**", "UTF-8-RAW")
    catch  ; there is nowhere to print after a double click
        MsgBox(problem.Message "`n`n" problem.Stack, , "Iconx")
}

Print(text, stream := "*") {
    try FileAppend(text "`n", stream, "UTF-8-RAW")
}

Await(failure, test, seconds := 5) {
    deadline := A_TickCount + seconds * 1000, result := 0
    while !result && A_TickCount < deadline
        try Sleep(10), result := test()
    return result || Fail(pid && !ProcessExist(pid) ? "The program has exited." : failure)
}

Setting(name, options := "") => EnvGet(name) != "" ? EnvGet(name)
    : (answer := InputBox(name ":", , options)).Result = "OK" ? answer.Value : Fail(name " has no value.")

Expanded(path) {
    DllCall("ExpandEnvironmentStringsW", "Str", path, "Ptr", whole := Buffer(65536), "UInt", 32768)
    return StrGet(whole)
}

Escaped(text) => RegExReplace(text, "[\W_]", "\$0")

FileName(path) => RegExReplace(path, "i)^(?:.*[\\/])?(.*?)(?:\.exe)?$", "$1.exe")

Track(started) {
    global pid := started, process := DllCall("OpenProcess", "UInt", 0x1000, "Int", 0, "UInt", pid, "Ptr")
}

Attach(name, seconds := 10) {  ; of several instances, the foremost
    global pid := ProcessWait(name, seconds) || Fail("The program is not running.")
    pid := WinExist("ahk_exe i)\\\Q" name "\E$") ? WinGetPID() : pid
    global process := DllCall("OpenProcess", "UInt", 0x1000, "Int", 0, "UInt", pid, "Ptr")
}

Owners(name) {  ; the processes of that name that have a window
    found := Map()
    for win in WinGetList("ahk_exe i)\\\Q" name "\E$")
        try found[WinGetPID(win)] := true
    return found
}

AttachNew(name, earlier, seconds) {  ; or, if none comes, to the instance that was running
    deadline := A_TickCount + seconds * 1000
    while earlier.Count && A_TickCount < deadline {
        Sleep(50)
        for owner in Owners(name)
            if !earlier.Has(owner)
                return Track(owner)
    }
    Attach(name, seconds)
}

Finish() {
    Front(), ProcessWaitClose(pid, 0.3), DllCall("GetExitCodeProcess", "Ptr", process, "UInt*", &code := 0)
    code >> 28 = 0xC || code >> 28 = 0xE || code = 0x80000003 ? Fail("The program crashed.") : ExitApp(0)
}

; Starting a program, and finding its process.

StartProgram(program, options := {}) {
    DoStep(Start)
    Start() {
        successor := OptionOf(options, "morphs"), timeout := OptionOf(options, "timeout", TIMEOUT_START_PROCESS)
        earlier := InstancesOf(successor != "" ? successor : program)
        if OptionOf(options, "singleInstance") && earlier.Count
            return AdoptProcess(PreferredProcess(earlier))
        pid := LaunchProcess(program, OptionOf(options, "arguments"), OptionOf(options, "folder"))
        State.started.InsertAt(1, pid), State.pid := pid, State.name := FileNameOf(program)
        if successor = ""
            return
        earlier[pid] := 0
        for attempt in Attempts(timeout) {
            fresh := InstancesOf(successor)
            for old in earlier
                if fresh.Has(old)
                    fresh.Delete(old)
        } until fresh.Count
        ; A program that allows one instance hands over to the one that was running already.
        if !(heir := PreferredProcess(fresh.Count ? fresh : InstancesOf(successor)))
            throw Error(State.name ' did not hand over to "' successor '" within ' timeout " ms.")
        State.started.InsertAt(1, heir), AdoptProcess(heir)
    }
}

LaunchProcess(program, arguments, folder) {
    hidden := HideVariables()
    try Run('"' program '"' (arguments = "" ? "" : " " arguments), folder, , &pid)
    catch
        throw Error('Could not start "' program '".')
    finally
        RestoreVariables(hidden)
    return pid
}

; What this script starts must not inherit the credentials.
HideVariables() {
    hidden := Map()
    for name in StrSplit(BOOKMARK_VARIABLES, " ")
        if (value := EnvGet(name)) != ""
            hidden[name] := value, EnvSet(name)
    return hidden
}

RestoreVariables(hidden) {
    for name, value in hidden
        EnvSet(name, value)
}

WaitProgram(program, options := {}) {
    DoStep(Wait)
    Wait() {
        timeout := OptionOf(options, "timeout", TIMEOUT_WAIT_PROCESS)
        for attempt in Attempts(timeout)
            if pid := PreferredProcess(InstancesOf(program))
                return AdoptProcess(pid)
        throw Error('"' program '" was not running within ' timeout " ms.")
    }
}

OpenUrl(address) {
    DoStep(Open)
    Open() {
        url := RegExReplace(Trim(address), "i)^(?=www\.)", "https://")
        ; Anything else would have Windows run whatever is registered for it.
        if !(url ~= "i)^https?://\S")
            throw Error('Only http:// and https:// addresses are opened, and "' url '" is not one.')
        hidden := HideVariables()
        try Run(StrReplace(StrReplace(url, " ", "%20"), '"', "%22"))
        finally RestoreVariables(hidden)
    }
}

FileNameOf(path) => RegExReplace(path, ".*[\\/]")

; The processes of this path or file name, each with the ID of its parent.
InstancesOf(program) {
    WithoutExe(name) => StrLower(RegExReplace(name, "i)\.exe$"))
    fullPath := Buffer(65536), found := Map()
    DllCall("GetFullPathNameW", "Str", program, "UInt", 32768, "Ptr", fullPath, "Ptr", 0)
    entry := Buffer(A_PtrSize = 8 ? 568 : 556), NumPut("UInt", entry.Size, entry)  ; PROCESSENTRY32W
    snapshot := DllCall("CreateToolhelp32Snapshot", "UInt", 2, "UInt", 0, "Ptr")
    while DllCall(A_Index = 1 ? "Process32FirstW" : "Process32NextW", "Ptr", snapshot, "Ptr", entry) {
        pid := NumGet(entry, 8, "UInt")
        if pid = ProcessExist() || WithoutExe(StrGet(entry.Ptr + 28 + 2 * A_PtrSize)) !== WithoutExe(FileNameOf(program))
            continue
        try if !(program ~= "[\\/]") || WithoutExe(ProcessGetPath(pid)) == WithoutExe(StrGet(fullPath))
            found[pid] := NumGet(entry, 16 + 2 * A_PtrSize, "UInt")
    }
    DllCall("CloseHandle", "Ptr", snapshot)
    return found
}

; The instance that this script started, else its offspring, else the one whose window is foremost.
PreferredProcess(instances) {
    for started in State.started {
        if instances.Has(started)
            return started
        for pid, parent in instances
            if parent = started
                return pid
    }
    for hwnd in WinGetList()
        if instances.Has(pid := ProcessOf(hwnd))
            return pid
    for pid in instances
        return pid
    return 0
}

AdoptProcess(pid) {
    State.pid := pid
    try State.name := ProcessGetName(pid)
}

HasExited() => State.pid && !ProcessExist(State.pid)

RequireProgram() {
    if !State.pid
        throw Error("There is no target program yet. Start one, or wait for one, before this step.")
    if HasExited()
        throw Error(State.name " has exited.")
}

void PrintError(string text) {
    Console.Error.WriteLine(text);
    if (!print.isWritingToConsole) print.it(text); // the editor does not show standard error
}

void Report(Exception problem) => PrintError($"error: {problem.Message}\n{problem.StackTrace}");

void Quit(Exception problem) { Report(problem); Environment.Exit(1); }

T Await<T>(string failure, Func<T> test, double seconds = 5) {
    try { return wait.until(seconds, () => { try { return test(); } catch (AuWndException) { return default; } }); }
    catch (TimeoutException) { throw new Exception(failure); }
}

string Setting(string name, DEdit kind = DEdit.Text) => Environment.GetEnvironmentVariable(name)
    ?? (!print.isWritingToConsole && dialog.showInput(out string value, name, editType: kind) ? value
    : throw new Exception(name + " has no value."));

string FileName(string path) => Path.ChangeExtension(Path.GetFileName(path), "exe");

[DllImport("kernel32")] static extern nint OpenProcess(int access, bool inherit, int id);

void Track(int id) => OpenProcess(0x1000, false, pid = id); // an open handle keeps its exit code readable

void Attach(string name, double seconds = 10) { // of several instances, the foremost
    int id = Await("The program is not running.", () => process.getProcessId(name, ofThisSession: true), seconds);
    Track(wnd.find(of: name) is { Is0: false } w ? w.ProcessId : id);
}

void Follow(string name, double seconds, Action start) { // to a new process, or else to one that was running
    int[] earlier = process.getProcessIds(name);
    start();
    int id = wait.until(-seconds, () => process.getProcessIds(name).Except(earlier).FirstOrDefault());
    if (id != 0) Track(id); else Attach(name, 0.1);
}

bool IsReady(wnd w) => w.IsEnabled() && (pid == 0 || w.ProcessId == pid); // a dialog disables its owner

wnd Front() { // the program's active window, once it has dealt with its input
    for (int round = 0; round < 2; round++) { wait.ms(10); wnd.focused.SendTimeout(30000, out _, 0); }
    return wnd.active is var w && pid != 0 && IsReady(w) ? w : default;
}

wnd Ready() => Await("The program is not in front.", Front);

wnd Raised() {
    if (wnd.active.ProcessId != pid) wnd.find("?*", also: IsReady).ThrowIf0().Activate();
    return Front();
}

bool HasExited() => pid != 0 && process.waitForExit(-0.01, pid, out _);

void Finish() {
    Front();
    if (process.waitForExit(-0.3, pid, out int code) && (code >>> 28 is 0xC or 0xE || code == int.MinValue + 3))
        throw new Exception("The program crashed.");
    Environment.Exit(0);
}

// Has Serve run a block when its window is in front: once for each window, or every time.
void Watch(Action<wnd> body, wndFinder finder, bool everyTime = false, double seconds = 0, bool mayBeLate = false) {
    var (served, last, clock) = (new HashSet<wnd>(), default(wnd), Stopwatch.StartNew());
    blocks.TryAdd(body, () => {
        wnd w = wnd.active;
        if (!w.Is0 && w != last) { last = w; if (everyTime) served.Clear(); }
        if (finder.IsMatch(w) && served.Add(w)) {
            if (pid == 0) Track(w.ProcessId);
            (seconds, workedIn) = (0, pid);
            try { body(w); } catch (Exception problem) { Quit(problem); }
        }
        if (seconds == 0 || clock.Elapsed.TotalSeconds < seconds && !HasExited()) return everyTime || served.Count == 0;
        Report(new Exception($"No window came with {finder}."));
        if (!mayBeLate) Environment.Exit(1);
        blocks[body] = () => false;
        return false;
    });
}

bool Serve(int milliseconds = 0) { // tells whether a block still waits
    for (var clock = Stopwatch.StartNew(); ;) {
        wait.ms(20);
        bool isWaiting = blocks.Values.ToList().Count(turn => turn()) > 0;
        if (clock.ElapsedMilliseconds >= milliseconds) return isWaiting;
    }
}

void RequireBlock() {
    if (workedIn != pid && HasExited())
        throw new Exception("The program exited before any block ran. If it hands over, name that with Morphs.");
}

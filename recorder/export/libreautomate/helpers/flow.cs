void Report(Exception e) => Console.Error.WriteLine( // a message of the library could show an input
    $"error: {(e.GetType() == typeof(Exception) ? e.Message : e.GetType().Name)}\n{e.StackTrace}");

void Quit(object problem) { Report((Exception)problem); Environment.Exit(1); }

T Await<T>(string failure, Func<T> test, double seconds = 5) {
    T Try() { try { return test(); } catch (AuWndException) { return default; } } // windows come and go
    try { return wait.until(seconds, Try); } catch (TimeoutException) { throw new Exception(failure); }
}

string Setting(string name, DEdit kind = DEdit.Text) => Environment.GetEnvironmentVariable(name)
    ?? (dialog.showInput(out string text, name, editType: kind) ? text : throw new Exception("No " + name));

string FileName(string path) => Path.ChangeExtension(Path.GetFileName(path), "exe");

[DllImport("kernel32")] static extern nint OpenProcess(int access, bool inherit, int id);

void Track(int id) => OpenProcess(0x1000, false, pid = id > 0 ? id : -1); // a handle keeps its exit code

void Attach(string name, double seconds = 10) => Track(Await("The program is not running.", () => // foremost
    wnd.find(of: name) is { Is0: false } w ? w.ProcessId : process.getProcessId(name, false, true), seconds));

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

wnd Raised() { if (!IsReady(wnd.active)) wnd.find("?*", also: IsReady).ActivateL(true); return Front(); }

bool HasExited() => pid != 0 && process.waitForExit(-0.01, pid, out _);

void Finish() {
    Front(); process.waitForExit(-0.3, pid, out int code);
    if (code >>> 28 is 0xC or 0xE || (uint)code == 0x80000003) throw new Exception("The program crashed.");
    Environment.Exit(0);
}

// Has Serve run a block when its window is in front: once for each window, or every time.
void Watch(Action<wnd> body, wndFinder it, bool everyTime = false, double seconds = 0, bool goesOn = false) {
    var (served, last, clock) = (new HashSet<wnd>(), default(wnd), Stopwatch.StartNew());
    blocks.TryAdd(body, () => {
        wnd w = wnd.active;
        if (!w.Is0 && w != last) { last = w; if (everyTime) served.Clear(); }
        if (it.IsMatch(w) && served.Add(w)) {
            if (pid == 0) Track(w.ProcessId);
            (seconds, workedIn) = (0, pid);
            try { body(w); } catch (Exception problem) { Quit(problem); }
        }
        bool isLate = seconds > 0 && (clock.Elapsed.TotalSeconds > seconds || HasExited());
        if (!isLate) return everyTime || served.Count == 0;
        Report(new Exception("No window came for " + body.Method.Name.RxReplace(@".*__|\|.*", "")));
        if (goesOn) blocks[body] = () => false; else Environment.Exit(1);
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
    if (workedIn != pid && HasExited()) throw new Exception("The program exited. Does it need Morphs?");
}

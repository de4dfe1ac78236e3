// The keyboard and the mouse, through Win32. .NET's SendKeys has no Windows key, and mistypes on some layouts.
partial class Steps
{
    // Takes modifiers and one key, as in Ctrl+Shift+Home. A key is a character, or a name of ConsoleKey.
    static void PressChord(string notation)
    {
        var modifiers = new Dictionary<string, int> { { "Ctrl", 0x11 }, { "Alt", 0x12 }, { "Shift", 0x10 }, { "Win", 0x5B } };
        var codes = new List<int>();
        foreach (string name in Regex.Split(notation, @"(?<=\w\w)\+"))
        {
            if (modifiers.ContainsKey(name)) codes.Add(modifiers[name]);
            else if (name.Length > 1) codes.Add((int)Enum.Parse(typeof(ConsoleKey), name));
            else if (Regex.IsMatch(name, "[a-z0-9]")) codes.Add(char.ToUpperInvariant(name[0]));
            else
            {
                int scan = VkKeyScanExW(name[0], GetKeyboardLayout(ThreadOf(ForegroundWindow())));
                if (scan == -1) throw new StepException("The program's keyboard layout has no key for \"" + name + "\".");
                if ((scan & 0x100) != 0 && !codes.Contains(0x10)) codes.Add(0x10);
                codes.Add(scan & 0xFF);
            }
        }
        // Without KEYEVENTF_EXTENDEDKEY, these would be their twins on the numeric pad.
        Func<int, int> extended = code => (code >= 0x21 && code <= 0x2E) || code == 0x5B || code == 0x5D || code == 0x6F ? 1 : 0;
        SendEvents(codes.Select(code => KeyEvent(code, MapVirtualKeyW(code, 0), extended(code)))
            .Concat(Enumerable.Reverse(codes).Select(code => KeyEvent(code, MapVirtualKeyW(code, 0), extended(code) | 2))));
    }

    static void TypeCharacter(string character)
    {
        // Buttons and lists act on the space bar itself. 4 is KEYEVENTF_UNICODE, and 2 a release.
        if (character == " ") PressChord("Spacebar");
        else SendEvents(character.SelectMany(unit => new[] { KeyEvent(0, unit, 4), KeyEvent(0, unit, 6) }));
    }

    // An INPUT structure, as 32-bit words. Its union starts at the size of a pointer.
    static int[] InputEvent(int type, params int[] fields)
    {
        var words = new int[IntPtr.Size == 8 ? 10 : 7];
        words[0] = type;
        fields.CopyTo(words, IntPtr.Size / 4);
        return words;
    }

    static int[] KeyEvent(int code, int scanCode, int flags) { return InputEvent(1, scanCode << 16 | code, flags); }

    static int[] MouseEvent(int flags, int data) { return InputEvent(0, 0, 0, data, flags); }

    // Lets go of the modifiers that the user holds, then sends the events in one piece.
    static void SendEvents(IEnumerable<int[]> events)
    {
        List<int[]> all = new[] { 0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0x5B, 0x5C }
            .Where(code => GetAsyncKeyState(code) < 0).Select(code => KeyEvent(code, 0, 2)).Concat(events).ToList();
        if (SendInput(all.Count, all.SelectMany(each => each).ToArray(), all[0].Length * 4) != all.Count)
            throw new StepException("Windows refused the input. The screen may be locked.");
    }

    static int[] PointerPosition()
    {
        var point = new int[2];
        GetCursorPos(point);
        return point;
    }

    static void MovePointer(int x, int y) { SetCursorPos(x, y); }

    // The flag that presses a button; twice that releases it. Left is the primary button, on either side.
    static int ButtonFlag(string button)
    {
        return button == "middle" ? 0x20 : (button == "left") == (GetSystemMetrics(23) == 0) ? 0x2 : 0x8; // SM_SWAPBUTTON
    }

    static void ClickButton(string button, int count)
    {
        SendEvents(Enumerable.Range(0, count * 2).Select(each => MouseEvent(ButtonFlag(button) << each % 2, 0)));
    }

    static void HoldButton(bool down) { SendEvents(new[] { MouseEvent(ButtonFlag("left") << (down ? 0 : 1), 0) }); }

    static void TurnWheel(int notchesUp) { SendEvents(new[] { MouseEvent(0x800, notchesUp * 120) }); }

    [DllImport("user32.dll")]
    static extern int SendInput(int count, int[] events, int size);

    [DllImport("user32.dll", CharSet = CharSet.Unicode)]
    static extern short VkKeyScanExW(char character, IntPtr layout);

    [DllImport("user32.dll")]
    static extern IntPtr GetKeyboardLayout(int thread);

    [DllImport("user32.dll")]
    static extern int MapVirtualKeyW(int code, int kind);

    [DllImport("user32.dll")]
    static extern short GetAsyncKeyState(int code);

    [DllImport("user32.dll")]
    static extern bool GetCursorPos([Out] int[] point);

    [DllImport("user32.dll")]
    static extern bool SetCursorPos(int x, int y);

    [DllImport("user32.dll")]
    static extern int GetSystemMetrics(int index);
}

// Windows, keys and the mouse, through LibreAutomate's library.
partial class Steps
{
    static void PrepareDesktop()
    {
        // The steps check for themselves where a click will land, and wait until it has been taken.
        opt.mouse.Relaxed = true;
        opt.key.TextHow = OKeyText.Characters;
    }

    static void PrintLine(string text, bool isError)
    {
        // A line that starts with <> would be read as tags.
        print.it(text.StartsWith("<>") ? " " + text : text);
    }

    static void ShowNotice(string text) => osdText.showText(text);

    static string AskUser(string name, bool isSecret)
    {
        string value;
        return dialog.showInput(out value, name, editType: isSecret ? DEdit.Password : DEdit.Text) ? value : null;
    }

    static IEnumerable<int> AllProcesses() => process.allProcesses(ofThisSession: true).Select(each => each.Id);

    static string PathOfProcess(int id) => process.getName(id, fullPath: true) ?? "";

    static bool IsRunning(int id) => AllProcesses().Contains(id);

    static IEnumerable<IntPtr> TopLevelWindows() => wnd.getwnd.allWindows().Select(each => each.Handle);

    static IEnumerable<IntPtr> ControlsOf(IntPtr handle) => new wnd(handle).IsAlive ? new wnd(handle).Get.Children().Select(each => each.Handle) : new IntPtr[0];

    static IntPtr ForegroundWindow() => wnd.active.Handle;

    static IntPtr FocusedControl() => wnd.focused.Handle;

    // The stored caption, with its ampersands.
    static string CaptionOf(IntPtr handle) => new wnd(handle).GetText(getText: false, removeUnderlineAmpersand: false) ?? "";

    static string ClassOf(IntPtr handle) => new wnd(handle).ClassName ?? "";

    static string DesignerName(IntPtr handle) => new wnd(handle).NameWinforms ?? "";

    static int IdOf(IntPtr handle) => new wnd(handle).ControlId;

    static int StyleOf(IntPtr handle) => (int)new wnd(handle).Style;

    static int ProcessOf(IntPtr handle) => new wnd(handle).ProcessId;

    static int ThreadOf(IntPtr handle) => new wnd(handle).ThreadId;

    static bool IsVisible(IntPtr handle) => new wnd(handle).IsVisibleAndNotCloaked;

    static bool IsEnabled(IntPtr handle) => new wnd(handle).IsEnabled();

    static bool IsMinimized(IntPtr handle) => new wnd(handle).IsMinimized;

    static IntPtr RootOf(IntPtr handle) => new wnd(handle).Window.Handle;

    static IntPtr ParentOf(IntPtr handle) => new wnd(handle).Get.DirectParent.Handle;

    static IntPtr OwnerOf(IntPtr handle) => new wnd(handle).Get.Owner.Handle;

    static IntPtr SiblingBefore(IntPtr handle) => new wnd(handle).Get.Previous().Handle;

    static int[] RectOf(IntPtr handle)
    {
        RECT rect = new wnd(handle).Rect;
        return new[] { rect.left, rect.top, rect.right, rect.bottom };
    }

    static IntPtr WindowAt(int x, int y) => wnd.fromXY(new POINT(x, y), WXYFlags.NeedWindow).Handle;

    static void ActivateWindow(IntPtr window) => new wnd(window).ActivateL(full: true);

    static void FocusControl(IntPtr handle)
    {
        try { new wnd(handle).Focus(); }
        catch (AuWndException) { } // Labels and containers may pass the focus on.
    }

    static bool TryAsk(IntPtr handle, int message, long wParam, long lParam, int timeout, out long result)
    {
        IntPtr answer;
        bool answered = new wnd(handle).SendTimeout(timeout, out answer, message, (IntPtr)wParam, (IntPtr)lParam);
        result = (long)answer;
        return answered;
    }

    static void Post(IntPtr handle, int message, long wParam, long lParam) => new wnd(handle).Post(message, (IntPtr)wParam, (IntPtr)lParam);

    static void PressChord(string notation) => keys.send(notation);

    static void TypeCharacter(string character)
    {
        if (character == " ") keys.send("Space");
        else keys.sendt(character);
    }

    static int[] PointerPosition() => new[] { mouse.xy.x, mouse.xy.y };

    static void MovePointer(int x, int y) => mouse.move(new POINT(x, y));

    static void ClickButton(string button, int count)
    {
        MButton which = button == "left" ? MButton.Left : button == "right" ? MButton.Right : MButton.Middle;
        mouse.clickEx(count == 2 ? which | MButton.DoubleClick : which);
    }

    static void HoldButton(bool down) => mouse.clickEx(MButton.Left | (down ? MButton.Down : MButton.Up));

    static void TurnWheel(int notchesUp) => mouse.wheel(notchesUp);
}

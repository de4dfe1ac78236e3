// Choosing a command from a window's menu bar.
partial class Steps
{
    public static void SelectMenu(params string[] path)
    {
        DoStep(() =>
        {
            IntPtr window = None;
            int command = 0;
            if (!Retry(5000, () => (command = MenuCommand(window = ReadyWindow(), path)) != 0))
                throw new StepException("There is no menu command \"" + string.Join("\" \"", path) + "\" that can be chosen.");
            PostTo(window, 0x111, command & 0xFFFF); // WM_COMMAND
        });
    }

    // The command at a path, or 0. Case, ampersands and a closing ellipsis matter only where they tell items apart.
    static int MenuCommand(IntPtr window, string[] path)
    {
        Func<string, string> plain = text => Regex.Replace(ShownText(text), @"(\.\.\.|\u2026)\s*$", "").Trim().ToLowerInvariant();
        IntPtr menu = GetMenu(window);
        int command = 0;
        // Programs enable items only as a menu opens.
        if (menu != None) Ask(window, 0x116, (long)menu); // WM_INITMENU
        foreach (string name in path)
        {
            List<string> labels = Enumerable.Range(0, Math.Max(0, GetMenuItemCount(menu))).Select(each => MenuLabel(menu, each)).ToList();
            int position = labels.FindIndex(label => label == name || ShownText(label) == name);
            if (position < 0) position = labels.FindIndex(label => label != "" && plain(label) == plain(name));
            if (position < 0 || (GetMenuState(menu, position, 0x400) & 3) != 0) return 0;
            command = GetMenuItemID(menu, position);
            menu = GetSubMenu(menu, position);
            if (menu != None) Ask(window, 0x117, (long)menu, position); // WM_INITMENUPOPUP
        }
        return menu == None ? command : 0;
    }

    static string MenuLabel(IntPtr menu, int position)
    {
        var text = new StringBuilder(512);
        GetMenuStringW(menu, position, text, 512, 0x400);
        return text.ToString().Split('\t')[0];
    }

    [DllImport("user32.dll")]
    static extern IntPtr GetMenu(IntPtr window);

    [DllImport("user32.dll")]
    static extern int GetMenuItemCount(IntPtr menu);

    [DllImport("user32.dll")]
    static extern int GetMenuItemID(IntPtr menu, int position);

    [DllImport("user32.dll")]
    static extern int GetMenuState(IntPtr menu, int position, int flags);

    [DllImport("user32.dll")]
    static extern IntPtr GetSubMenu(IntPtr menu, int position);

    [DllImport("user32.dll", CharSet = CharSet.Unicode)]
    static extern int GetMenuStringW(IntPtr menu, int position, StringBuilder text, int size, int flags);
}

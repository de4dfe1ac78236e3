// The items of combo boxes, list boxes, list views, trees and tab controls.
partial class Steps
{
    sealed class ListItem
    {
        public long Id;
        public string Text, Above = "";
        public bool Chosen;
    }

    static List<ListItem> ItemsOf(IntPtr handle)
    {
        Func<int, Func<int, string>, Func<int, bool>, List<ListItem>> rows = (countMessage, textOf, isChosen) =>
            Enumerable.Range(0, (int)Ask(handle, countMessage)).Select(id => new ListItem { Id = id, Text = textOf(id), Chosen = isChosen(id) }).ToList();
        bool isCombo = IsOfClass(handle, CONTROL_COMBO_BOX);
        if (isCombo || IsOfClass(handle, CONTROL_LIST_BOX))
        {
            if ((StyleOf(handle) & 0x30) != 0 && (StyleOf(handle) & (isCombo ? 0x200 : 0x40)) == 0)
                throw new StepException("The program paints these items itself, so they have no text.");
            // CB_ or LB_: GETCOUNT, GETTEXT, GETTEXTLEN, GETSEL
            return rows(
                isCombo ? 0x146 : 0x18B,
                id => AskWithText(handle, isCombo ? 0x148 : 0x189, id, new string('\0', (int)Ask(handle, isCombo ? 0x149 : 0x18A, id) + 4096)),
                id => !isCombo && Ask(handle, 0x187, id) > 0);
        }
        if (!IsOfClass(handle, CONTROL_LIST_VIEW, CONTROL_TAB, CONTROL_TREE))
            throw new StepException("The selected control is no combo box, list box, list view, tree or tab control.");
        using (var memory = new RemoteMemory(handle))
        {
            // LVM_ or TCM_: GETITEMCOUNT, the item's text, its state
            if (IsOfClass(handle, CONTROL_LIST_VIEW))
                return rows(0x1004, id => ItemText(handle, memory, 0x1073, id, 16 + memory.PointerSize, 0), id => Ask(handle, 0x102C, id, 2) != 0);
            if (IsOfClass(handle, CONTROL_TAB))
                return rows(0x1304, id => ItemText(handle, memory, 0x133C, id, 8 + memory.PointerSize, 0), id => Ask(handle, 0x130B) == id);
            return NodesFrom(handle, memory, Ask(handle, 0x110A, 0), "").ToList();
        }
    }

    // TVM_GETNEXTITEM: 1 next, 4 child, 9 caret
    static IEnumerable<ListItem> NodesFrom(IntPtr tree, RemoteMemory memory, long first, string above)
    {
        for (long node = first; node != 0; node = Ask(tree, 0x110A, 1, node))
        {
            string text = ItemText(tree, memory, 0x113E, 0, 8 + 2 * memory.PointerSize, node); // TVM_GETITEMW
            yield return new ListItem { Id = node, Text = text, Above = above, Chosen = node == Ask(tree, 0x110A, 9) };
            foreach (ListItem below in NodesFrom(tree, memory, Ask(tree, 0x110A, 4, node), above + text + "\\")) yield return below;
        }
    }

    // Fills in an LVITEM, TVITEM or TCITEM, whose text pointer lies at textAt, and gives the text.
    static string ItemText(IntPtr handle, RemoteMemory memory, int message, int index, int textAt, long node)
    {
        int size = memory.PointerSize;
        var request = new byte[130];
        request[0] = 1;
        Array.Copy(BitConverter.GetBytes(node), 0, request, size, size);
        Array.Copy(BitConverter.GetBytes(memory.Address + 128), 0, request, textAt, size);
        BitConverter.GetBytes(1024).CopyTo(request, textAt + size);
        memory.Write(request);
        Ask(handle, message, index, memory.Address);
        // A control may point at a text of its own instead of copying it.
        byte[] reply = memory.Read(memory.Address + textAt, 8);
        return memory.ReadText(size == 8 ? BitConverter.ToInt64(reply, 0) : BitConverter.ToUInt32(reply, 0));
    }

    // Chooses the item with exactly this text. In a tree, its path with backslashes also serves.
    public static void SelectItem(string name)
    {
        DoStep(() =>
        {
            IntPtr handle = UsableControl();
            selection.AwaitsKeys = false;
            List<ListItem> found = null;
            bool isThere = Retry(5000, () =>
            {
                List<ListItem> all = ItemsOf(handle);
                found = all.FindAll(item => item.Above == "" && item.Text == name);
                if (found.Count == 0) found = all.FindAll(item => item.Text == name);
                if (found.Count == 0) found = all.FindAll(item => item.Above + item.Text == name);
                // Some trees load an item's children only when it is opened.
                if (found.Count == 0 && IsOfClass(handle, CONTROL_TREE))
                    foreach (ListItem item in all.Where(each => name.StartsWith(each.Above + each.Text + "\\", StringComparison.Ordinal)))
                        PostTo(handle, 0x1102, 2, item.Id); // TVM_EXPAND
                return found.Count > 0;
            });
            if (!isThere) throw new StepException("The selected control has no item \"" + name + "\".");
            if (found.Any(item => item.Above != found[0].Above)) throw new StepException("Several items are called \"" + name + "\". Name one by its path.");
            ChooseItem(handle, found[0].Id);
        });
    }

    static void ChooseItem(IntPtr handle, long id)
    {
        Action<int> notify = code => PostTo(ParentOf(handle), 0x111, code << 16 | IdOf(handle) & 0xFFFF, (long)handle); // WM_COMMAND
        if (IsOfClass(handle, CONTROL_COMBO_BOX))
        {
            if (Ask(handle, 0x157) != 0) Ask(handle, 0x14F, 0); // CB_GETDROPPEDSTATE, CB_SHOWDROPDOWN
            Ask(handle, 0x14E, id); // CB_SETCURSEL
            notify(9); // CBN_SELENDOK
            notify(1); // CBN_SELCHANGE
        }
        else if (IsOfClass(handle, CONTROL_LIST_BOX))
        {
            if ((StyleOf(handle) & 0x808) == 0) Ask(handle, 0x186, id); // LB_SETCURSEL
            else { Ask(handle, 0x185, 0, -1); Ask(handle, 0x185, 1, id); } // LB_SETSEL
            notify(1);
        }
        else if (IsOfClass(handle, CONTROL_TREE)) PostTo(handle, 0x110B, 9, id); // TVM_SELECTITEM
        else if (IsOfClass(handle, CONTROL_TAB))
        {
            PostTo(handle, 0x1330, id); // TCM_SETCURFOCUS, which also selects unless the tabs are buttons
            if ((StyleOf(handle) & 0x100) != 0) PostTo(handle, 0x100, 0x20);
        }
        else
        {
            Ask(handle, 0x1013, id); // LVM_ENSUREVISIBLE
            using (var memory = new RemoteMemory(handle))
                foreach (long row in ItemsOf(handle).Where(item => item.Chosen && item.Id != id).Select(item => item.Id).Concat(new[] { id }))
                {
                    var request = new byte[128];
                    request[12] = (byte)(row == id ? 3 : 0);
                    request[16] = 3; // LVIS_FOCUSED and LVIS_SELECTED
                    memory.Write(request);
                    Ask(handle, 0x102B, row, memory.Address); // LVM_SETITEMSTATE
                }
        }
    }

    // Memory in a control's own process, for the messages whose data Windows does not carry across.
    sealed class RemoteMemory : IDisposable
    {
        public readonly long Address;
        public readonly int PointerSize;
        readonly IntPtr owner;

        public RemoteMemory(IntPtr handle)
        {
            owner = OpenProcess(0x1038, false, ProcessOf(handle));
            Address = (long)VirtualAllocEx(owner, None, (IntPtr)4096, 0x3000, 4);
            if (Address == 0) throw new StepException("The memory of " + targetName + " cannot be read. It may be running as administrator.");
            bool is32Bit;
            IsWow64Process(owner, out is32Bit);
            PointerSize = is32Bit || !Environment.Is64BitOperatingSystem ? 4 : 8;
        }

        public void Write(byte[] data) { WriteProcessMemory(owner, (IntPtr)Address, data, (IntPtr)data.Length, None); }

        public byte[] Read(long address, int size)
        {
            var data = new byte[size];
            ReadProcessMemory(owner, (IntPtr)address, data, (IntPtr)size, None);
            return data;
        }

        public string ReadText(long address) { return Encoding.Unicode.GetString(Read(address, 2048)).Split('\0')[0]; }

        public void Dispose()
        {
            VirtualFreeEx(owner, (IntPtr)Address, None, 0x8000);
            CloseHandle(owner);
        }
    }

    [DllImport("kernel32.dll")]
    static extern IntPtr VirtualAllocEx(IntPtr owner, IntPtr address, IntPtr size, int allocation, int protection);

    [DllImport("kernel32.dll")]
    static extern bool VirtualFreeEx(IntPtr owner, IntPtr address, IntPtr size, int how);

    [DllImport("kernel32.dll")]
    static extern bool IsWow64Process(IntPtr owner, out bool is32Bit);

    [DllImport("kernel32.dll")]
    static extern bool WriteProcessMemory(IntPtr owner, IntPtr address, byte[] data, IntPtr size, IntPtr written);

    [DllImport("kernel32.dll")]
    static extern bool ReadProcessMemory(IntPtr owner, IntPtr address, [Out] byte[] data, IntPtr size, IntPtr read);
}

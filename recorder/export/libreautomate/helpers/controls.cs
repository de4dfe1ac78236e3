T Look<T>(Func<wnd, T> search) => Await("There is no such control.", () => search(Raised().ThrowIf0()));

wnd Find(Func<wnd, wnd> search, bool toRead = false) { // waits for a control of the active window, and focuses it
    wnd control = Look(search);
    if (!toRead) Await("The control is disabled.", () => control.IsEnabled(ancestorsToo: true));
    try { control.Focus(); } catch (AuWndException) when (toRead || !control.HasStyle(WS.TABSTOP)) { }
    return control;
}

elm FindElm(Func<wnd, elm> search, bool toRead = false) {
    elm found = Look(search);
    if (toRead) return found;
    Await("The control is disabled.", () => !found.IsDisabled);
    if (found.IsOffscreen) found.ScrollTo();
    if (found.State.Has(EState.FOCUSABLE)) found.Focus();
    return found;
}

bool HasText(wnd control, wildex text) => text.Match(control.ControlText) || text.Match(control.GetText(true));

bool IsOf(wnd control, wildex classes) => classes.Match(control.ClassName);

bool IsLabel(wnd c) => IsOf(c, LABEL_CLASS) || IsOf(c, BUTTON_CLASS) && ((int)c.Style & 15) == 7; // or a group

bool HasName(wnd control, string name) { // its name in Windows Forms, its caption, or a field's label
    bool Is(string text) => name.TrimEnd(':', '：', ' ').Eqi(text?.Trim().TrimEnd(':', '：', ' '));
    if (Is(control.NameWinforms)) return true;
    if (!IsOf(control, EDIT_CLASS) && !IsOf(control, "**r Combo|List|TreeView")) return Is(control.Name);
    if (IsOf(control.Get.DirectParent, COMBO_CLASS)) control = control.Get.DirectParent;
    do control = control.Get.Previous(); while (!control.Is0 && !control.IsVisible);
    return IsLabel(control) && Is(control.Name);
}

bool InGroup(wnd control, wnd group) => control != group && group.Rect.Contains(control.Rect.XY);

wnd OnTop(wnd control) { // activates the document window that holds it
    for (wnd w = control; !w.Is0; w = w.Get.DirectParent)
        if (w.HasExStyle(WSE.MDICHILD)) w.Get.DirectParent.Send(0x222, w.Handle); // WM_MDIACTIVATE
    return Find(_ => control, toRead: true);
}

uiimage Picture(IFArea area, string file, int number = 0) { // without a number, it must be there once
    List<uiimage> all = [];
    file = Path.Combine(Path.GetDirectoryName(script.sourcePath()), file);
    uiimage.find(area, file, diff: 8, also: found => { all.Add(found); return IFAlso.FindOther; });
    return number > 0 ? all.ElementAtOrDefault(number - 1) : all.SingleOrDefault();
}

unsafe string LineAt(wnd list, int getText, int index) { // the message after getText gives the length
    fixed (char* text = new char[list.Send(getText + 1, index) + 8])
        return list.Send(getText, index, text) < 0 ? null : new string(text);
}

int IndexOf(string item, wnd list, int getCount, int getText) => Await("There is no such item.", () =>
    Enumerable.Range(1, (int)list.Send(getCount)).FirstOrDefault(at => LineAt(list, getText, at - 1) == item)) - 1;

void Notify(wnd c, int code) => c.Get.DirectParent.Post(0x111, code << 16 | c.ControlId & 0xFFFF, c.Handle);

void Choose(wnd combo, string item) {
    combo.Send(0x14F, 0); // CB_SHOWDROPDOWN
    combo.Send(0x14E, IndexOf(item, combo, 0x146, 0x148)); // CB_SETCURSEL
    Notify(combo, 9); Notify(combo, 1); // CBN_SELENDOK, CBN_SELCHANGE
}

void ChooseLine(wnd list, string item) {
    int index = IndexOf(item, list, 0x18B, 0x189);
    if (((int)list.Style & 0x808) == 0) list.Send(0x186, index); // LB_SETCURSEL
    else { list.Send(0x185, 0, -1); list.Send(0x185, 1, index); } // LB_SETSEL, where several can be chosen
    Notify(list, 1); // LBN_SELCHANGE
}

void ChooseItem(elmFinder inside, string item) { // a row, a tab, or a tree's item by its text or its path
    elm found = Await("There is no such item, or several.", () => item.Contains('\\') && inside["TREE"].Find() is { } tree
        ? tree.Expand(item.Split('\\').Select(name => "**tc " + name).ToArray(), notLast: true)
        : inside[null, "**tc " + item, flags: EFFlags.HiddenToo, also: o => o.Role.RxIsMatch("ITEM|PAGETAB$")].FindAll() is [var one] ? one : null);
    if (found.Role == "PAGETAB") found.Invoke(); else found.Focus(andSelect: true);
    Await("The item was not chosen.", () => found.IsSelected);
}

void ChooseInElement(elm combo, string item) {
    try { combo.ComboSelect("**tc " + item); } catch (NotFoundException) { } // its message would show the item
    Await("The item was not chosen.", () => combo.Value == item);
}

void ChooseAny(wnd control, string item) {
    if (IsOf(control, COMBO_CLASS)) Choose(control, item);
    else if (IsOf(control, LIST_CLASS)) ChooseLine(control, item);
    else ChooseItem(control.Elm, item);
}

void ChooseMenu(wnd bar, params string[] path) { // without a bar, it begins in the popup that is open
    wnd menu = default;
    foreach (string name in path) {
        string text = $@"**r ^{Regex.Escape(name.TrimEnd('.', '…'))}(\.\.\.|…)?(\t.*)?$";
        elm item = Await("There is no such menu command.", () => !bar.Is0 ? bar.Elm["MENUITEM", text, "state=!DISABLED"].Find()
            : wnd.find("", of: WOwner.Process(pid), also: o => o != menu).Elm["MENUITEM", text, "state=!DISABLED", EFFlags.MenuToo].Find());
        (bar, menu) = (default, item.WndTopLevel);
        item.MouseClick();
    }
    Await("The menu stayed open.", () => !menu.IsVisible || menu.Name != "");
}

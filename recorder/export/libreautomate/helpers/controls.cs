T Look<T>(Func<wnd, T> search) => Await("There is no such control.", () => search(Raised().ThrowIf0()));

wnd Find(Func<wnd, wnd> search, bool toRead = false) { // a control of the active window, with the focus
    wnd control = Look(search);
    Await("The control is disabled.", () => toRead || control.IsEnabled(ancestorsToo: true));
    try { control.Focus(); } catch (AuWndException) when (toRead || !control.HasStyle(WS.TABSTOP)) { }
    return control;
}

elm FindElm(Func<wnd, elm> search, bool toRead = false) {
    elm found = Look(search);
    Await("The control is disabled.", () => toRead || !found.IsDisabled);
    if (!toRead && found.IsOffscreen) found.ScrollTo();
    if (!toRead && found.State.Has(EState.FOCUSABLE)) found.Focus();
    return found;
}

bool HasText(wnd c, wildex text) => text.Match(c.ControlText) || text.Match(c.GetText(true)); // or as shown

bool IsOf(wnd control, wildex classes) => classes.Match(control.ClassName);

bool IsLabel(wnd c) => IsOf(c, LABEL_CLASS) || IsOf(c, BUTTON_CLASS) && ((int)c.Style & 15) == 7; // a group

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

unsafe string LineAt(wnd list, int get, int at) { // the message after the one that gets it tells its length
    fixed (char* s = new char[list.Send(get + 1, at) + 8]) return list.Send(get, at, s) < 0 ? "" : new(s);
}

int IndexOf(string item, wnd list, int count, int text) => Await("There is no such item.", () =>
    Enumerable.Range(1, (int)list.Send(count)).FirstOrDefault(at => LineAt(list, text, at - 1) == item)) - 1;

void Notify(wnd c, int code) => c.Get.DirectParent.Post(0x111, code << 16 | c.ControlId & 0xFFFF, c.Handle);

void Choose(wnd combo, string item) {
    combo.Send(0x14F, 0); combo.Send(0x14E, IndexOf(item, combo, 0x146, 0x148)); // CB_SHOWDROPDOWN, SETCURSEL
    Notify(combo, 9); Notify(combo, 1); // CBN_SELENDOK, CBN_SELCHANGE
}

void ChooseLine(wnd list, string item) {
    int index = IndexOf(item, list, 0x18B, 0x189);
    if (((int)list.Style & 0x808) == 0) list.Send(0x186, index); // LB_SETCURSEL
    else { list.Send(0x185, 0, -1); list.Send(0x185, 1, index); } // LB_SETSEL, where several can be chosen
    Notify(list, 1); // LBN_SELCHANGE
}

void ChooseItem(elm list, string item) { // a row, a tab, or a tree's item by its text or its path
    var named = list.Elm[null, "**tc " + item, also: o => o.Role.RxIsMatch("(LIST|TREE)ITEM|TAB$")];
    elm found = item.Contains('\\') && list.Role == "TREE"
        ? list.Expand(item.Split('\\').Select(name => "**tc " + name).ToArray(), notLast: true)
        : Await("There is no such item, or several.", () => named.FindAll() is [var one] ? one : null);
    if (found.Role == "PAGETAB") found.Invoke(); else found.Focus(andSelect: true);
    Await("The item was not chosen.", () => found.IsSelected);
}

void ChooseAny(wnd control, string item) {
    if (IsOf(control, COMBO_CLASS)) Choose(control, item);
    else if (IsOf(control, LIST_CLASS)) ChooseLine(control, item);
    else ChooseItem(elm.fromWindow(control, EObjid.CLIENT), item);
}

void ChooseMenu(wnd bar, params string[] path) { // without a bar, it begins in the popup that is open
    List<wnd> passed = [];
    foreach (string name in path) {
        string text = $@"**r ^{Regex.Escape(name.TrimEnd('.', '…'))}(\.\.\.|…)?(\t.*)?$";
        wnd[] Menus() => passed is [] && !bar.Is0 ? [bar] : wnd.findAll("", also: IsReady);
        elm item = Await("There is no such menu command.", () => Menus().Except(passed).Select(menu =>
            menu.Elm["MENUITEM", text, "state=!DISABLED", menu == bar ? 0 : EFFlags.ClientArea].Find())
            .FirstOrDefault(found => found != null));
        passed.Add(item.WndTopLevel);
        item.MouseClick();
    }
    Await("The menu stayed open.", () => passed.All(menu => menu == bar || !menu.IsVisible));
}

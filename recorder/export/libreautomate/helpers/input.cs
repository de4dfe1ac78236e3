void SetText(wnd control, string text) { // wnd.SetText would overrule a read-only box, and not always notify
    wnd box = control.Child(cn: EDIT_CLASS) is { Is0: false } inner ? inner : control;
    if (box.ClassNameIs("*Combo*") || box.HasStyle((WS)0x800)) throw new Exception("The box takes no text.");
    box.Send(0xB1, 0, -1); // EM_SETSEL
    box.Send(0xC2, 1, text.RxReplace(@"\r?\n", "\r\n")); // EM_REPLACESEL
    if (box.Send(0xE) < text.Replace("\r", "").Length) throw new Exception("The box did not take all the text.");
}

void SetValue(elm field, string value) {
    if (field.IsReadonly) throw new Exception("The control is read-only.");
    field.Value = value;
    Await("The control did not take the value.", () => field.IsPassword || field.Value == value);
}

void SetAddress(wnd box, string address) {
    byte[] fields = address.RxIsMatch(@"^\d+(\.\d+){3}$") ? [.. address.Split('.').Select(byte.Parse)] : [];
    box.Send(0x465, 0, fields is [var a, var b, var c, var d] ? a << 24 | b << 16 | c << 8 | d : throw new Exception("That is no IP address."));
    for (int field = 1; field <= 5; field++) box.Send(0x468, field % 4); // it tells of a field as the focus leaves
    Await("The box did not take the address.", () => box.ChildAll().Sum(o => o.ControlText.ToInt()) == fields.Sum(o => o));
}

bool? IsChecked(object box) { // null if it is mixed
    if (box is wnd w && IsOf(w, BUTTON_CLASS) && (0x27C >> ((int)w.Style & 15) & 1) == 1)
        return w.Send(0xF0) is var state and < 2 ? state == 1 : null; // BM_GETCHECK
    elm e = box as elm ?? elm.fromWindow((wnd)box, EObjid.CLIENT);
    return e.Role.RxIsMatch("CHECK|RADIO|ITEM") ? e.IsChecked2 : throw new Exception("It has no check state.");
}

void SetChecked(object box, bool wanted) {
    for (int clicks = 0; IsChecked(box) is var before && before != wanted; clicks++) {
        if (box is elm e) e.Check(!e.IsChecked, e.Role.Ends("ITEM") ? "Space" : null); else mouse.postClick((wnd)box);
        Await("The control did not change.", () => clicks < 2 && IsChecked(box) != before);
    }
}

wnd AsDefault(wnd button) { // or Enter would press a dialog's own default
    button.Window.Post(0x28, button.Handle, 1); // WM_NEXTDLGCTL
    return button;
}

void Press(params string[] chords) {
    foreach (string chord in chords) { Ready(); keys.send(chord); }
}

void TypeText(string text) { // keys.sendt would follow the focus to another program, or use the clipboard
    foreach (char character in text.RxReplace(@"\r\n?", "\n")) {
        wnd front = Ready(), box = wnd.focused;
        if (box.Window != front && wnd.active != front) throw new Exception("The program is not in front.");
        if (character >= ' ' && IsOf(box, EDIT_CLASS)) box.Post(0x102, character, 1); // WM_CHAR
        else keys.send(character);
    }
}

POINT Spot(object target, int? x = null, int? y = null, bool fromWindow = false) { // once the target lies there
    wnd front = Ready();
    RECT area = target switch { elm e => e.Rect, uiimage picture => picture.RectInScreen, _ => ((wnd)target).Rect };
    RECT origin = fromWindow ? front.Rect : area;
    POINT point = (origin.left + x ?? area.CenterX, origin.top + y ?? area.CenterY);
    Await("Something else lies at that point.", () => wnd.fromXY(point) is var under && under.Window.ProcessId == pid
        && (!area.Contains(point) || target switch {
            wnd { IsChild: true } control => under == control || under.IsChildOf(control),
            elm => area.Contains(elm.fromXY(point).Rect),
            _ => true }));
    return point;
}

void Drag(POINT from, POINT to) { using (mouse.clickEx(MButton.Down, from)) mouse.move(to); }

void Scroll(POINT point, int notches) {
    mouse.move(point);
    for (int turned = 0; turned < Math.Abs(notches); turned++) mouse.wheel(notches > 0 ? -1 : 1);
}

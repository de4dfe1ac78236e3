; Choosing a command from a window's menu bar.

SelectMenu(path*) {
    DoStep(Choose)
    Choose() {
        for attempt in Attempts(5000) {
            window := ReadyWindow(), bar := DllCall("GetMenu", "Ptr", window, "Ptr")
            if bar && id := DllCall("GetMenuItemCount", "Ptr", bar) < 0 ? CommandInFile(path) : MenuCommand(bar, path, window)
                return PostTo(window, 0x111, id & 0xFFFF)  ; WM_COMMAND
        }
        written := ""
        for name in path
            written .= ' "' name '"'
        throw Error("There is no menu command" written " that can be chosen.")
    }
}

; The command at a path, or 0. Case, ampersands and a closing ellipsis matter only where they tell items apart.
MenuCommand(handle, path, window, depth := 1) {
    Plain(text) => StrLower(Trim(RegExReplace(ShownText(text), "(\.\.\.|\x{2026})\s*$")))
    ; Programs enable items only as a menu opens.
    if window && depth = 1
        Ask(window, 0x116, handle)  ; WM_INITMENU
    label := Buffer(1024), found := -1
    loop DllCall("GetMenuItemCount", "Ptr", handle) {
        length := DllCall("GetMenuStringW", "Ptr", handle, "UInt", A_Index - 1, "Ptr", label, "Int", 512, "UInt", 0x400)
        stored := RegExReplace(StrGet(label, length), "\t.*")
        isExact := !StrCompare(stored, path[depth], true) || !StrCompare(ShownText(stored), path[depth], true)
        if isExact || (found < 0 && stored != "" && Plain(stored) == Plain(path[depth]))
            found := A_Index - 1
    } until isExact
    if found < 0 || (window && DllCall("GetMenuState", "Ptr", handle, "UInt", found, "UInt", 0x400) & 3)
        return 0
    submenu := DllCall("GetSubMenu", "Ptr", handle, "Int", found, "Ptr")
    if depth = path.Length || !submenu
        return depth = path.Length && !submenu ? DllCall("GetMenuItemID", "Ptr", handle, "Int", found) : 0
    if window
        Ask(window, 0x117, submenu, found)  ; WM_INITMENUPOPUP
    return MenuCommand(submenu, path, window, depth + 1)
}

; Wine shows no menu to other programs, but most keep theirs in their file.
CommandInFile(path) {
    ids := Map()
    OnMenu(module, resourceType, name, unused) {
        handle := DllCall("LoadMenuW", "Ptr", module, "Ptr", name, "Ptr")
        if command := MenuCommand(handle, path, 0)
            ids[command] := true
        DllCall("DestroyMenu", "Ptr", handle)
        return true
    }
    library := DllCall("LoadLibraryExW", "Str", ProcessGetPath(State.pid), "Ptr", 0, "UInt", 2, "Ptr")
    DllCall("EnumResourceNamesW", "Ptr", library, "Ptr", 4, "Ptr", callback := CallbackCreate(OnMenu, "Fast"), "Ptr", 0)
    CallbackFree(callback), DllCall("FreeLibrary", "Ptr", library)
    for id in ids
        return ids.Count = 1 ? id : 0
    return 0
}

function Find-Item($Control, $Item, $CountMessage, $TextOf) {
    $null = Wait-Ready $Control
    $texts = { for ($at = 0; $at -lt (Send-Message $Control $CountMessage); $at++) { & $TextOf } }
    (Wait-For 'There is no such item.' { [array]::IndexOf(@(& $texts), "$Item") + 1 }) - 1
}
function Send-Notice($Control, $Code) {  # WM_COMMAND, posted since the program may answer with a dialog
    $wParam = $Code -shl 16 -bor ($Win32::GetDlgCtrlID($Control) -band 0xFFFF)
    $Win32::PostMessage($Win32::GetParent($Control), 0x111, $wParam, $Control)
}
filter Select-ComboItem($Item) {
    Send-Message $_ 0x14E (Find-Item $_ $Item 0x146 { Get-Text $_ $at 0x148 })  # CB_SETCURSEL
    foreach ($code in 9, 1) { Send-Notice $_ $code }  # CBN_SELENDOK, CBN_SELCHANGE
}
filter Select-ListItem($Item) {  # LB_SETSEL for a list that takes several, else LB_SETCURSEL
    $at = Find-Item $_ $Item 0x18B { Get-Text $_ $at 0x189 }
    if ($Win32::GetWindowLong($_, -16) -band 0x808) {
        Send-Message $_ 0x185 0 -1; Send-Message $_ 0x185 1 $at
    } else { Send-Message $_ 0x186 $at }
    Send-Notice $_ 1  # LBN_SELCHANGE
}
function Send-Buffer($Control, $Message, $WParam, $Fill = { $address }) {  # in its own memory; gives the text
    $owner = [Diagnostics.Process]::GetProcessById((Get-ProcessId $Control))
    $address = [long] $Win32::VirtualAllocEx($owner.Handle, 0, 4096, 0x3000, 4)
    if (-not $address -or -not ($text = & $Fill)) { throw 'The memory of the program is out of reach.' }
    $null = Send-Message $Control $Message $WParam $address
    $null = $Win32::ReadProcessMemory($owner.Handle, $text, ($bytes = [byte[]]::new(2048)), 2048, 0)
    $null = $Win32::VirtualFreeEx($owner.Handle, $address, 0, 0x8000)
    [Text.Encoding]::Unicode.GetString($bytes).Split([char] 0)[0]
}
function Send-Structure($Control, $Message, $WParam, $Fields) { Send-Buffer $Control $Message $WParam {
    $is32, $bytes = $true, @()
    if ([Environment]::Is64BitOperatingSystem) { $null = $Win32::IsWow64Process($owner.Handle, [ref] $is32) }
    foreach ($field in $Fields) {  # a long is a pointer, and a string stands for the text's
        if ($field -is [string]) { $field = $address + 128 }
        $size = if ($field -is [long] -and -not $is32) { 8 } else { 4 }
        $bytes += @(0) * ($bytes.Count % $size) + [BitConverter]::GetBytes([long] $field)[0..($size - 1)]
    }
    if ($Win32::WriteProcessMemory($owner.Handle, $address, $bytes, $bytes.Count, 0)) { $address + 128 }
} }
function Get-RowText($List, $Row) { Send-Structure $List 0x1073 $Row (1, 0, 0, 0, 0, 'text', 1024) }
filter Select-Row($Item) {  # LVM_SETITEMSTATE for all rows and then for one, and LVM_ENSUREVISIBLE
    $row = Find-Item $_ $Item 0x1004 { Get-RowText $_ $at }
    Send-Structure $_ 0x102B -1 (8, 0, 0, 0, 3); Send-Structure $_ 0x102B $row (8, 0, 0, 3, 3)
    if (Send-Message $_ 0x102C $row 2) { Send-Message $_ 0x1013 $row } else { throw 'It was not chosen.' }
}
function Get-TabText($Tabs, $Index) { Send-Structure $Tabs 0x133C $Index (1, 0, 0, 'text', 1024) }
filter Select-Tab($Item) {  # TCM_SETCURFOCUS, and Space where the tabs are buttons
    $Win32::PostMessage($_, 0x1330, ($index = Find-Item $_ $Item 0x1304 { Get-TabText $_ $at }), 0)
    if ($Win32::GetWindowLong($_, -16) -band 0x100) { $Win32::PostMessage($_, 0x100, 0x20, 0) }
    Wait-For 'The tab was not chosen.' { (Send-Message $_ 0x130B) -eq $index }
}
function Get-NodeText($Tree, [long] $Node) { Send-Structure $Tree 0x113E 0 (1, $Node, 0, 0, 'text', 1024) }
function Get-Nodes($Tree, $Item, $Node, $Above) {  # opens those on the item's path, which may load children
    for (; $Node; $Node = Send-Message $Tree 0x110A 1 $Node) {  # TVM_GETNEXTITEM
        @{ Node = $Node; Text = ($text = Get-NodeText $Tree $Node); Path = ($path = "$Above$text") }
        if ($Item.StartsWith("$path\", 'Ordinal')) { $null = Send-Message $Tree 0x1102 2 $Node }
        Get-Nodes $Tree $Item (Send-Message $Tree 0x110A 4 $Node) "$path\"
    }
}
filter Select-Node($Item) {  # by its path, or by a text that only one node has
    Wait-Ready $_
    $node = Wait-For 'There is no such item, or there are several.' {
        ($nodes = Get-Nodes $_ $Item (Send-Message $_ 0x110A)) | Where-Object Path -ceq $Item
        if (($named = @($nodes | Where-Object Text -ceq $Item)).Count -eq 1) { $named }
    }
    $Win32::PostMessage($_, 0x110B, 9, $node.Node)  # TVM_SELECTITEM
    Wait-For 'The item was not chosen.' { (Send-Message $_ 0x110A 9) -eq $node.Node }
}
filter Select-AnyItem($Item) {
    if (Test-Class $_ '.*Combo.*') { $_ | Select-ComboItem $Item }
    elseif (Test-Class $_ '.*ListBox.*') { $_ | Select-ListItem $Item }
    elseif (Test-Class $_ '.*ListView.*') { $_ | Select-Row $Item }
    elseif (Test-Class $_ '.*Tree.*') { $_ | Select-Node $Item }
    elseif (Test-Class $_ '.*(Tab|Page).*') { $_ | Select-Tab $Item } else { throw 'It has no items.' }
}
function Select-Menu([string[]] $Path) {
    $menu, $extras = $Win32::GetMenu(($front = Wait-Ready)), '&(?!&)|(\.\.\.|\u2026)?\s*(\t.*)?$'
    Send-Message $front 0x116 $menu  # WM_INITMENU and WM_INITMENUPOPUP have the program enable its items
    foreach ($name in $Path) {
        $at = 0..$Win32::GetMenuItemCount($menu) | Where-Object {
            $length = $Win32::GetMenuString($menu, $_, ($text = [Text.StringBuilder]::new(512)), 512, 0x400)
            $length -and ("$text" -replace $extras) -eq ($name -replace $extras)
        } | Select-Object -First 1
        if ($null -eq $at -or $Win32::GetMenuState($menu, $at, 0x400) -band 3) { throw 'No such command.' }
        $command, $menu = $Win32::GetMenuItemID($menu, $at), $Win32::GetSubMenu($menu, $at)
        if ($menu) { Send-Message $front 0x117 $menu $at }
    }
    if ($menu) { throw 'That item opens a menu.' } else { $Win32::PostMessage($front, 0x111, $command, 0) }
}

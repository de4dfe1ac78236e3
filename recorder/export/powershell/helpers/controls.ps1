function Test-Class($Control, $Class, $Name = [Text.StringBuilder]::new(256)) {
    $Win32::GetClassName($Control, $Name, 256) -and "$Name" -match "^($Class)$"
}
function Get-Text($Control, $Index, $Message = 0xD) {  # WM_GETTEXT; the next message tells the length
    $text = [Text.StringBuilder]::new([int] (Send-Message $Control ($Message + 1) ([int] $Index)) + 8)
    $null = Send-Message $Control $Message $(if ($null -eq $Index) { $text.Capacity } else { $Index }) $text
    "$text"
}
function Test-Text($Control, $Pattern) {  # as stored, or as shown
    ($text = Get-Text $Control) -match $Pattern -or ($text -replace '&(.)', '$1') -match $Pattern
}
filter Search-Control($Class, $Where = { $true }, $Id, $Text = '', $Index = 1) {
    Get-Children $_ | Where-Object { $null -eq $Id -or $Win32::GetDlgCtrlID($_) -eq $Id } |
        Where-Object { (Test-Class $_ $Class) -and (-not $Text -or (Test-Text $_ $Text)) -and (& $Where) } |
        Select-Object -Index ($Index - 1)
}
function Find-Control([switch] $ToRead) {  # waits for it in the window in front, and gives it the focus
    $selector = $args
    $found = Wait-For 'There is no such control.' { Show-Program | Search-Control @selector }
    $front = Wait-Ready $(if (-not $ToRead) { $found })
    if ($Win32::IsWindowEnabled($found)) { Invoke-Attached $found { $Win32::SetFocus($found) } }
    if ($ToRead) { return $found }
    if (Test-Class $found Button) { $null = $Win32::PostMessage($front, 0x28, $found, 1) }  # Enter is for it
    if (-not (Test-Class $found $EditClass)) { return $found }
    Wait-For 'The box takes no focus.' { if ((Get-Focus) -eq $found) { ($script:lastBox = $found) } }
}
filter Assert-Control($Test) { Wait-For 'The control is not as expected.' $Test }
function Get-ButtonType($Control) {
    if (Test-Class $Control $ButtonClass) { $Win32::GetWindowLong($Control, -16) -band 0xF }
}
function Test-Name($Control, $Name, [switch] $NoLabel) {  # its name in Windows Forms, caption, or label
    $message = $Win32::RegisterWindowMessage('WM_GETCONTROLNAME')
    $names = @(if (Test-Class $Control 'WindowsForms.*') { Send-Buffer $Control $message 1024 })
    if ($isField = Test-Class $Control "$EditClass|.*(ComboBox|ListBox|ListView|TreeView).*") {
        if (Test-Class $Win32::GetParent($Control) '.*ComboBox.*') { $Control = $Win32::GetParent($Control) }
        while (($Control = $Win32::GetWindow($Control, 3)) -and -not $Win32::IsWindowVisible($Control)) { }
    }
    $isLabel = (Test-Class $Control $LabelClass) -or (Get-ButtonType $Control) -eq 7
    if ($isField -eq $isLabel -or ($isLabel -and -not $NoLabel)) { $names += Get-Text $Control }
    ($Name -replace ($edges = '^\s+|\s*[:\uFF1A]?\s*$')) -in ($names -replace '&(.)', '$1' -replace $edges)
}
function Test-Inside($Control, [switch] $Group) {  # a group box only surrounds its controls
    if (($scope = $Win32::GetAncestor($Control, 2) | Search-Control @args) -in $null, $Control) { return }
    $Win32::IsChild($scope, $Control) -or ($Group -and (Get-Rect $scope).Contains((Get-Rect $Control)))
}
filter Show-Document {  # WM_MDIACTIVATE, for the document window that holds the control
    for ($each = $_; $parent = $Win32::GetParent($each); $each = $parent) {
        if (Test-Class $parent $MdiclientClass) { $null = Send-Message $parent 0x222 $each }
    }
    if ($Win32::IsWindowEnabled($_)) { Invoke-Attached $_ { $Win32::SetFocus($_) } }
    $_
}
filter Set-Text([string] $Text) {  # EM_REPLACESEL, which a program notices; outside a box, WM_SETTEXT
    Wait-Ready ($box = $_)
    if (($inner = @(Get-Children $_).Where({ Test-Class $_ $EditClass })).Count -eq 1) { $box = $inner[0] }
    $isEdit, $style = (Test-Class $box $EditClass), $Win32::GetWindowLong($box, -16)
    if ((Test-Class $box '.*Combo.*') -or ($isEdit -and $style -band 0x800)) { throw 'It takes no text.' }
    $message = if ($isEdit) { $null = Send-Message $box 0xB1 0 -1; 0xC2 } else { 0xC }
    Send-Message $box $message 1 ([Text.StringBuilder]::new(($Text -replace '\r?\n', "`r`n")))
    if ((Send-Message $box 0xE) -lt ($Text -replace '\r').Length) { throw 'The box cut the text short.' }
}
filter Invoke-Button { Wait-Ready $_; $Win32::PostMessage($_, 0xF5, 0, 0) }  # BM_CLICK
function Get-Checked($Box) {  # BM_GETCHECK
    if ((Get-ButtonType $Box) -in 2..6 + 9) { Send-Message $Box 0xF0 } else { throw 'Its state is unknown.' }
}
filter Set-Checked([int] $State) {  # a box with three states may need two clicks
    for ($clicks = 0; ($before = Get-Checked $_) -ne $State; $clicks++) {
        if ($clicks -lt 2) { $_ | Invoke-Button } else { throw 'The control keeps the other state.' }
        Wait-For 'The control did not change.' { (Get-Checked $_) -ne $before }
    }
}
filter Set-Address($Address) {  # IPM_SETADDRESS; the program hears of a field as the focus leaves it
    Send-Message $_ 0x465 0 ([BitConverter]::ToInt32(([ipaddress] $Address).GetAddressBytes()[3..0], 0))
    foreach ($field in 0, 1, 2, 3, 0) { Send-Message $_ 0x468 $field }
    $fields = Get-Children $_ | Sort-Object { (Get-Rect $_).X } | ForEach-Object { Get-Text $_ }
    if ($fields -join '.' -ne $Address) { throw 'The box did not take the address.' }
}

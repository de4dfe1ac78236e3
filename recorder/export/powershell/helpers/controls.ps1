function Test-Class($Control, $Class) {
    $Win32::GetClassName($Control, ($name = [Text.StringBuilder]::new(256)), 256) -and "$name" -match "^($Class)$"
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
        Where-Object { (Test-Class $_ $Class) -and ($Text -eq '' -or (Test-Text $_ $Text)) -and (& $Where) } |
        Select-Object -Index ($Index - 1)
}

function Find-Control([switch] $ToRead) {  # waits for it in the window in front, and gives it the focus
    $selector = $args
    $found = Wait-For 'There is no such control.' { Show-Program | Search-Control @selector }
    $front = Wait-Ready $(if (-not $ToRead) { $found })
    if ($Win32::IsWindowEnabled($found)) { Invoke-Attached $found { $Win32::SetFocus($found) } }
    if ($ToRead) { return $found }
    # WM_NEXTDLGCTL, or Enter would press the default button of a dialog
    if (Test-Class $found '.*Button.*') { $null = $Win32::PostMessage($front, 0x28, $found, 1) }
    if (-not (Test-Class $found '.*Edit.*')) { return $found }
    Wait-For 'The box does not take the focus.' { if ((Get-Focus) -in @(Get-Children $found) + $found) { $found } }
}

filter Assert-Control($Test) { Wait-For 'The control is not as expected.' $Test }

function Test-Name($Control, $Name, [switch] $NoLabel) {  # its name in Windows Forms, its caption or its label
    $names = @(if (Test-Class $Control 'WindowsForms.*') {
        Send-Structure $Control ($Win32::RegisterWindowMessage('WM_GETCONTROLNAME')) 1024
    })
    if ($isField = Test-Class $Control "$EditClass|$ComboClass|.*(ListBox|ListView|TreeView).*") {
        if (Test-Class ($parent = $Win32::GetParent($Control)) $ComboClass) { $Control = $parent }
        do { $Control = $Win32::GetWindow($Control, 3) } while ($Control -and -not $Win32::IsWindowVisible($Control))
    }
    $isGroup = (Test-Class $Control $ButtonClass) -and ($Win32::GetWindowLong($Control, -16) -band 0xF) -eq 7
    $isLabel = $isGroup -or (Test-Class $Control $LabelClass)
    if ($isField -eq $isLabel -or -not ($isField -or $NoLabel)) { $names += (Get-Text $Control) -replace '&(.)', '$1' }
    ($Name -replace ($edges = '^\s+|\s*[:\uFF1A]?\s*$')) -in ($names -replace $edges)
}

function Test-Inside($Control, [switch] $Group) {  # a group box only surrounds its controls
    if (-not ($scope = $Win32::GetAncestor($Control, 2) | Search-Control @args)) { return $false }
    $inner, $outer = (Get-Rect $Control), (Get-Rect $scope)
    $Win32::IsChild($scope, $Control) -or ($Group -and $scope -ne $Control -and $outer.Contains($inner.Location))
}

filter Show-Document {  # activates the MDI document that holds the control
    for ($each = $_; $parent = $Win32::GetParent($each); $each = $parent) {
        if (Test-Class $parent $MdiclientClass) { $null = Send-Message $parent 0x222 $each }  # WM_MDIACTIVATE
    }
    if ($Win32::IsWindowEnabled($_)) { Invoke-Attached $_ { $Win32::SetFocus($_) } }
    $_
}

filter Set-Text([string] $Text) {
    Wait-Ready $_
    $box = @($_ | Search-Control $EditClass) + $_ | Select-Object -First 1
    $isEdit, $style = (Test-Class $box $EditClass), $Win32::GetWindowLong($box, -16)
    if ((Test-Class $box '.*Combo.*') -or ($isEdit -and $style -band 0x800)) { throw 'The box takes no text.' }
    if ($style -band 4) { $Text = $Text -replace '\r?\n', "`r`n" }  # ES_MULTILINE
    if ($isEdit) { Send-Message $box 0xB1 0 -1 }  # EM_SETSEL; then EM_REPLACESEL, or else WM_SETTEXT
    Send-Message $box $(if ($isEdit) { 0xC2 } else { 0xC }) 1 ([Text.StringBuilder]::new($Text))
    if ((Send-Message $box 0xE) -lt ($Text -replace '\r').Length) { throw 'The box cut the text short.' }
}

filter Invoke-Button { Wait-Ready $_; $Win32::PostMessage($_, 0xF5, 0, 0) }  # BM_CLICK

function Get-Checked($Control) {  # BM_GETCHECK, of check boxes and radio buttons
    $hasState = (Test-Class $Control $ButtonClass) -and ($Win32::GetWindowLong($Control, -16) -band 0xF) -in 2..6 + 9
    if ($hasState) { Send-Message $Control 0xF0 } else { throw 'The control has no state that can be read.' }
}

filter Set-Checked([int] $State) {  # a box with three states may need two clicks
    for ($clicks = 0; ($before = Get-Checked $_) -ne $State; $clicks++) {
        if ($clicks -lt 2) { $_ | Invoke-Button } else { throw 'The control keeps the other state.' }
        Wait-For 'The control did not change.' { (Get-Checked $_) -ne $before }
    }
}

filter Set-Address([ipaddress] $Address) {
    Wait-Ready ($box = $_)
    Send-Message $box 0x465 0 ([BitConverter]::ToInt32($Address.GetAddressBytes()[3..0], 0))  # IPM_SETADDRESS
    0, 1, 2, 3, 0 | ForEach-Object { Send-Message $box 0x468 $_ }  # the program hears as the focus leaves a field
    $fields = Get-Children $box | Sort-Object { (Get-Rect $_).X } | ForEach-Object { Get-Text $_ }
    if ($fields -join '.' -ne "$Address") { throw 'The box did not take the address.' }
}

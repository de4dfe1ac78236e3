function Send-Key($Code, $Flags, $Scan = $Win32::MapVirtualKey($Code, 0)) {  # one INPUT; flag 2 releases
    if ($Code -in 0x21..0x2E + 0x5B, 0x5D, 0x6F) { $Flags++ }  # or it would be its twin on the number pad
    [int[]] $words = @(1) * ([IntPtr]::Size / 4) + ($Scan -shl 16 -bor $Code) + $Flags + @(0) * 6
    if (-not $Win32::SendInput(1, $words, 16 + 3 * [IntPtr]::Size)) { throw 'Windows refused the key.' }
}
function Get-Key([char] $Character) {  # its code in this keyboard layout
    if (($code = $Win32::VkKeyScan($Character)) -notin 0..0x1FF) { throw 'The keyboard has no such key.' }
    if ($code -gt 0xFF) { "Shift+$($code -band 0xFF)" } else { $code }
}
filter Invoke-Holding($Chord, $Action = { }) {  # modifiers, and names or codes of [ConsoleKey], joined by +
    $keys = $Chord -replace 'Shift', 160 -replace 'Ctrl', 162 -replace 'Alt', 164 -replace 'Win', 91
    $codes = @($keys.Split('+') | ForEach-Object { [int] [Enum]::Parse([ConsoleKey], $_, $true) })
    try { foreach ($code in $codes) { Send-Key $code 0 }; & $Action }
    finally { [array]::Reverse($codes); foreach ($code in $codes) { Send-Key $code 2 } }
}
function Send-Keys { foreach ($chord in $args) { Wait-Ready | Invoke-Holding $chord } }
function Send-Text($Text) {  # addressed to its box, a character cannot reach a program that jumps in front
    foreach ($unit in [int[]] [char[]] ($Text -replace '\r\n?|\n', "`r")) {
        $front, $box = (Wait-Ready), (Get-Focus)
        # A window that is no dialog forgets its focus when another has been in front.
        $isLost = $box -eq $front -and $Win32::IsChild($front, [int] $lastBox)
        if ($isLost -and $Win32::IsWindowVisible($lastBox)) { throw 'The box has lost the focus.' }
        $isBox = $Win32::IsChild($front, $box) -and (Test-Class $box $EditClass)
        if ($isBox -and $unit -ge 32) { $Win32::PostMessage($box, 0x102, $unit, 1) }  # WM_CHAR
        elseif ($Win32::GetForegroundWindow() -ne $front) { throw 'The program is not in front.' }
        elseif ($unit -in 9, 13, 32) { Send-Key $unit 0; Send-Key $unit 2 }
        else { Send-Key 0 4 $unit; Send-Key 0 6 $unit }  # KEYEVENTF_UNICODE
    }
}
function Get-Rect($Handle) {  # in real pixels from here on, since Windows 10
    Add-Type -AssemblyName System.Drawing; try { $null = $Win32::SetThreadDpiAwarenessContext(-3) } catch { }
    $null = $Win32::GetWindowRect($Handle, ($edges = [int[]]::new(4)))
    [Drawing.Rectangle]::FromLTRB($edges[0], $edges[1], $edges[2], $edges[3])
}
filter Get-Point($X, $Y, [switch] $FromWindow) {  # by default the middle; nothing else may lie there
    $front, $area = (Wait-Ready $_), (Get-Rect $_)
    $corner = if ($FromWindow) { Get-Rect $front } else { $area }
    $X = if ($null -eq $X) { ($area.Left + $area.Right) -shr 1 } else { $corner.X + $X }
    $Y = if ($null -eq $Y) { ($area.Top + $area.Bottom) -shr 1 } else { $corner.Y + $Y }
    Wait-For 'Something else lies at that point.' {
        $under = $Win32::WindowFromPoint(([long] $Y -shl 32) + ($X -band [uint32]::MaxValue))
        $isIt = $under -eq $_ -or $Win32::IsChild($_, $under) -or $Win32::IsChild($under, $_)
        $isFree = $_ -eq $front -or -not $area.Contains($X, $Y)
        if ($isIt -or ($isFree -and (Get-ProcessId $under) -eq $program.Id)) { @{ X = $X; Y = $Y } }
    }
}
function Send-Mouse($Point, $Flags, $Wheel = 0) {  # SM_SWAPBUTTON exchanges the flags of left and right
    if ($Win32::GetSystemMetrics(23) -and $Flags -le 24) { $Flags *= if ($Flags -gt 6) { 0.25 } else { 4 } }
    $left, $top, $width, $height = 76..79 | ForEach-Object { $Win32::GetSystemMetrics($_) }  # all monitors
    $x, $y = (($Point.X - $left + 0.5) / $width), (($Point.Y - $top + 0.5) / $height)
    $Win32::mouse_event($Flags + 0xC001, $x * 65536, $y * 65536, $Wheel, 0)
}
filter Invoke-Click($Button = 'Left', $Count = 1) {
    foreach ($click in 1..$Count) { Send-Mouse $_ @{ Left = 0x6; Right = 0x18; Middle = 0x60 }[$Button] }
}
filter Invoke-Wheel($Notches) {  # positive is down
    for (; $Notches; $Notches -= $way) { Send-Mouse $_ 0x800 (-120 * ($way = [Math]::Sign($Notches))) }
}
filter Invoke-Drag($To) {
    Send-Mouse $_ 2
    foreach ($part in 1..8) {
        Start-Sleep -Milliseconds 20
        Send-Mouse @{ X = $_.X + ($To.X - $_.X) * $part / 8; Y = $_.Y + ($To.Y - $_.Y) * $part / 8 } 0
    }
    Send-Mouse $To 4
}

function Write-Failure($Problem) {  # .NET puts values in quotes, and one could be a secret
    $why = $Problem.Exception.GetBaseException().Message
    if (-not $Problem.Exception.WasThrownFromThrowStatement) { $why = $why -replace '(?s)[''"].*[''"]', '...' }
    $Host.UI.WriteErrorLine("error: $why`n$($Problem.ScriptStackTrace)")
}

function Wait-For($Failure, [scriptblock] $Test, $Seconds = 5) {  # gives the first thing that the test finds
    $clock = [Diagnostics.Stopwatch]::StartNew()
    do {
        try { if ($result = & $Test | Select-Object -First 1) { return $result } } catch { $Failure = $_ }
        Start-Sleep -Milliseconds 20
    } while ($clock.Elapsed.TotalSeconds -lt $Seconds)
    if ($program.HasExited) { throw 'The program has exited.' } else { throw $Failure }
}

function Read-Setting($Name, [switch] $Secret) {
    if ($value = [Environment]::GetEnvironmentVariable($Name)) { return $value }
    $answer = if (-not [Console]::IsInputRedirected) { Read-Host $Name -AsSecureString:$Secret }
    if ($answer.Length) { [Net.NetworkCredential]::new('', $answer).Password } else { throw "$Name is not set." }
}

function Start-Program {  # as Start-Process, but the program inherits no secret
    $secrets = Get-ChildItem Env: | Where-Object Name -in $SecretNames
    $secrets | ForEach-Object { Remove-Item "Env:$($_.Name)" }
    try { Start-Process @args -PassThru } finally { $secrets | ForEach-Object { Set-Item "Env:$($_.Name)" $_.Value } }
}

function Get-Program($Path) {  # its processes in this session, the foremost first
    $name, $session = ($Path -replace '^.*[\\/]|\.exe$'), (Get-Process -Id $PID).SessionId
    $all = Get-Process | Where-Object { $_.ProcessName -eq $name -and $_.SessionId -eq $session }
    Get-Children 0 | ForEach-Object { $all | Where-Object Id -eq (Get-ProcessId $_) }
    $all
}

filter Set-Target { $script:program = $_; $null = $_.Handle }  # an open handle keeps the exit code

function Wait-Program($Path, $Seconds = 10) {
    Wait-For 'The program is not running.' { Get-Program $Path } $Seconds | Set-Target
}

function Wait-Successor($Path, $Earlier, $Seconds) {  # or, if none comes, the instance that was running
    $new = { Get-Program $Path | Where-Object { $_.Id -notin $Earlier.Id -and $_.MainWindowHandle -ne 0 } }
    try { Wait-For 'None came.' $new $Seconds | Set-Target } catch { Wait-Program $Path 0 }
}

function Assert-NoCrash {
    $code = try { $null = Get-Front; if ($program.WaitForExit(300)) { $program.ExitCode } } catch { }
    if ('{0:X8}' -f $code -match '^[CE]|80000003') { throw 'The program crashed.' }
}

function Register-Block($Name, $Window, $Seconds, $Body, [switch] $EveryTime, [switch] $Optional) {
    $due = if ($Seconds) { [DateTime]::UtcNow.AddSeconds($Seconds) }
    if (-not $blocks[$Name]) { $blocks[$Name] = @{ Due = $due; Served = @() } + $PSBoundParameters }
}

function Invoke-Blocks($Milliseconds = 0) {  # runs each block whose window is in front, once or every time
    $until = [DateTime]::UtcNow.AddMilliseconds($Milliseconds)
    do {
        foreach ($block in @($blocks.Values)) {
            Start-Sleep -Milliseconds 20
            if (($win = $Win32::GetForegroundWindow()) -and $win -ne $turns[-1]) { $script:turns += $win }
            $key = if ($block.EveryTime) { $turns.Count } else { $win }
            if ($key -notin $block.Served -and $(try { $win | ForEach-Object $block.Window } catch { })) {
                if (-not $program) { Get-Process -Id (Get-ProcessId $win) | Set-Target }
                $block.Served += $key; $block.Due = $null; $block.RanIn = $program.Id
                try { $null = & $block.Body } catch { Write-Failure $_; exit 1 }
            } elseif ($block.Due -and ([DateTime]::UtcNow -gt $block.Due -or $program.HasExited)) {
                try { throw "No window came for $($block.Name)." } catch { Write-Failure $_ }
                if ($block.Optional) { $blocks[$block.Name] = @{ Window = { }; Served = 0, 0 } } else { exit 1 }
            }
        }
    } while ([DateTime]::UtcNow -lt $until)
}

function Wait-Blocks {  # until none is left to run, or the program exits
    do { $isOver = $program.HasExited; Invoke-Blocks }
    until ($isOver -or -not ($blocks.Values | Where-Object { $_.EveryTime -or -not $_.Served }))
}

function Assert-BlockRan {
    if (-not $program.HasExited -or $program.Id -in $blocks.Values.RanIn) { return }
    throw 'The program exited before any block ran. If it hands over, name its successor with Morphs.'
}

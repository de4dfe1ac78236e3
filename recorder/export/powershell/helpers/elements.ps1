Add-Type -AssemblyName UIAutomationClient, UIAutomationTypes, UIAutomationClientsideProviders
$Providers = [UIAutomationClientsideProviders.UIAutomationClientSideProviders]::ClientSideProviderDescriptionTable
# Without these, standard controls have no parts. From PowerShell, the first call fails.
1, 2 | ForEach-Object { try { [Windows.Automation.ClientSettings]::RegisterClientSideProviders($Providers) } catch { } }

filter Search-Element($Type, $Name, $AutomationId, $Text = '', $Index = 0, [switch] $Alone, $Inside = { $_ }) {
    if (-not ($scope = & $Inside)) { return }
    if ($scope -is [int]) { $scope = [Windows.Automation.AutomationElement]::FromHandle($scope) }
    $all = @($scope.FindAll('Descendants', [Windows.Automation.Automation]::ControlViewCondition) | Where-Object {
        $it, $edges = $_.Current, '^\s+|\s*[:\uFF1A]?\s*$'
        $it.ControlType.ProgrammaticName -match "\.($Type)$" -and $it.Name -match $Text -and
            (-not $Name -or ($it.Name -replace $edges) -eq ($Name -replace $edges)) -and
            (-not $AutomationId -or $it.AutomationId -ceq $AutomationId)
    })
    if ($Alone -and $all.Count -gt 1) { throw 'Several parts match.' } else { $all | Select-Object -Index $Index }
}

function Get-Pattern($Element, $Name) {  # or nothing, if it has none of that name
    $pattern = $Element.GetSupportedPatterns() | Where-Object ProgrammaticName -like "${Name}PatternIdentifiers.*"
    if ($pattern) { $Element.GetCurrentPattern($pattern) }
}

function Find-Element([switch] $ToRead) {  # waits for it in the window in front, and brings it into view
    $selector = $args
    $found = Wait-For 'There is no such element.' { Show-Program | Search-Element @selector }
    Get-Pattern $found ScrollItem | ForEach-Object { $_.ScrollIntoView() }
    if (-not $ToRead) { $null = Wait-For 'The element is disabled.' { $found.Current.IsEnabled } }
    $found
}

function Get-ElementValue($Element) {  # a field's text, a slider's number, or else its name
    $pattern = 'Value', 'RangeValue' | ForEach-Object { Get-Pattern $Element $_ } | Select-Object -First 1
    if ($pattern) { "$($pattern.Current.Value)" } else { $Element.Current.Name }
}

filter Set-ElementValue($Value) {
    $(if ($range = Get-Pattern $_ RangeValue) { $range } else { Get-Pattern $_ Value }).SetValue($Value)
    Wait-For 'It did not take the value.' { $_.Current.IsPassword -or (Get-ElementValue $_) -ceq $Value }
}

function Test-ElementChecked($Element, $State) {
    if ($toggle = Get-Pattern $Element Toggle) { return $toggle.Current.ToggleState -eq $State }
    (Get-Pattern $Element SelectionItem).Current.IsSelected -eq ($State -eq 'On')
}

filter Set-ElementChecked($State) {
    if (Test-ElementChecked $_ $State) { return }
    if ($toggle = Get-Pattern $_ Toggle) { $toggle.Toggle() } else { (Get-Pattern $_ SelectionItem).Select() }
    Wait-For 'It keeps another state.' { Test-ElementChecked $_ $State }
}

filter Set-ElementState($Change, $State) {  # Expand or Collapse
    if (($pattern = Get-Pattern $_ ExpandCollapse).Current.ExpandCollapseState -ne $State) { $pattern.$Change() }
    Wait-For 'It keeps another state.' { $pattern.Current.ExpandCollapseState -eq $State }
}

filter Select-ElementItem($Item) {
    $drop = Get-Pattern $_ ExpandCollapse
    if ($drop) { $drop.Expand() }
    $found = Wait-For 'There is no such item.' { $_ | Search-Element '.*Item' -Text "(?-i)^$([regex]::Escape($Item))$" -Alone }
    ($choice = Get-Pattern $found SelectionItem).Select()
    Wait-For 'The item was not chosen.' { $choice.Current.IsSelected }
    if ($drop) { $drop.Collapse() }
}

filter Get-ElementPoint { Wait-For 'Something covers the element.' { Wait-Ready | Out-Null; $_.GetClickablePoint() } }

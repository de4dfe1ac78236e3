Add-Type -AssemblyName 'UIAutomationClient', 'UIAutomationTypes', 'UIAutomationClientsideProviders'
$Elements, $Settings = [Windows.Automation.AutomationElement], [Windows.Automation.ClientSettings]
$Providers = [UIAutomationClientsideProviders.UIAutomationClientSideProviders]
foreach ($try in 1, 2) {  # these tell the parts of standard controls; from PowerShell, the first call fails
    try { $Settings::RegisterClientSideProviders($Providers::ClientSideProviderDescriptionTable) } catch { }
}
filter Search-Element($Type, $Name, $AutomationId, $Text = '', $Index = 1, $In = { $_ }, [switch] $Alone) {
    if (-not ($scope = & $In)) { return } elseif ($scope -is [int]) { $scope = $Elements::FromHandle($scope) }
    $all = @($scope.FindAll('Descendants', [Windows.Automation.Automation]::ControlViewCondition)).Where({
        $it, $edges = $_.Current, '^\s+|\s*[:\uFF1A]?\s*$'
        $it.ControlType.ProgrammaticName -match "\.($Type)$" -and $it.Name -match $Text -and
            (-not $Name -or ($it.Name -replace $edges) -eq ($Name -replace $edges)) -and
            (-not $AutomationId -or $it.AutomationId -ceq $AutomationId)
    })
    if ($Alone -and $all.Count -gt 1) { throw 'Several parts match.' } else { $all[$Index - 1] }
}
function Get-Pattern($Element, $Name) {  # nothing, if the element lacks it
    $Element.GetSupportedPatterns() | Where-Object ProgrammaticName -match "^($Name)PatternIdentifiers" |
        Sort-Object Id | Select-Object -First 1 | ForEach-Object { $Element.GetCurrentPattern($_) }
}
function Find-Element([switch] $ToRead) {  # an item does not get the focus, as that could choose it
    $selector = $args
    $found = Wait-For 'There is no such element.' { Show-Program | Search-Element @selector }
    Get-Pattern $found ScrollItem | ForEach-Object { $_.ScrollIntoView() }
    $null = Wait-For 'The element is disabled.' { $ToRead -or $found.Current.IsEnabled }
    $takesFocus = $found.Current.IsEnabled -and $found.Current.IsKeyboardFocusable
    if ($takesFocus -and -not (Get-Pattern $found SelectionItem)) { $found.SetFocus() }
    $found
}
function Get-ElementText($It) {  # a field's text, a slider's number, or else its name
    if ($field = Get-Pattern $It '(Range)?Value') { "$($field.Current.Value)" } else { $It.Current.Name }
}
filter Set-ElementText($Value) {
    (Get-Pattern $_ '(Range)?Value').SetValue($Value)
    Wait-For 'It did not take the value.' { $_.Current.IsPassword -or (Get-ElementText $_) -ceq $Value }
}
function Get-ElementChecked($Element) {
    if ($toggle = Get-Pattern $Element Toggle) { return [int] $toggle.Current.ToggleState }
    if ($Element.Current.ControlType.ProgrammaticName -notmatch 'RadioButton') { throw 'It has no state.' }
    [int] (Get-Pattern $Element SelectionItem).Current.IsSelected
}
filter Set-ElementChecked([int] $State) {
    if ((Get-ElementChecked $_) -eq $State) { return }
    if ($toggle = Get-Pattern $_ Toggle) { $toggle.Toggle() } else { (Get-Pattern $_ SelectionItem).Select() }
    Wait-For 'It keeps another state.' { (Get-ElementChecked $_) -eq $State }
}
filter Set-ElementExpanded([int] $State) {
    if (($node = Get-Pattern $_ ExpandCollapse) -and $State) { $node.Expand() } else { $node.Collapse() }
    Wait-For 'It keeps another state.' { $node.Current.ExpandCollapseState -eq $State }
}
filter Select-ElementItem($Item) {
    if ($drop = Get-Pattern $_ ExpandCollapse) { $drop.Expand() }
    $whole = "(?-i)^$([regex]::Escape($Item))$"
    $found = Wait-For 'There is no such item.' { $_ | Search-Element '.*Item' -Text $whole -Alone }
    ($choice = Get-Pattern $found SelectionItem).Select()
    Wait-For 'The item was not chosen.' { $choice.Current.IsSelected }
    if ($drop) { $drop.Collapse() }
}
filter Get-ElementPoint {  # Get-Rect makes the pixels real ones
    Wait-For 'Something covers it.' { if (Get-Rect (Get-Front)) { $_.GetClickablePoint() } }
}

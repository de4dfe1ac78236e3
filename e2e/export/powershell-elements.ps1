# A stand-in for UI Automation, which Wine lacks. Each member must be one that the real type has.
Add-Type -AssemblyName UIAutomationClient, UIAutomationTypes

function New-StandIn([type] $Real, [hashtable] $Members) {
    $standIn = [pscustomobject] @{}
    foreach ($name in $Members.Keys) {
        if (-not $Real.GetMember($name)) { throw "$Real has no $name." }
        $kind = if ($Members[$name] -is [scriptblock]) { 'ScriptMethod' } else { 'NoteProperty' }
        $standIn | Add-Member $kind $name $Members[$name]
    }
    $standIn
}

function New-Pattern($Name, $Current, $Methods) {
    $real = "Windows.Automation.${Name}Pattern" -as [type]
    if ($Current) { $Methods.Current = New-StandIn $real.GetProperty('Current').PropertyType $Current }
    @{ $real::Pattern = New-StandIn $real $Methods }
}

function New-Element($Type, $Name, $Patterns = @{}, $Children = @()) {
    $real = [Windows.Automation.AutomationElement]
    New-StandIn $real @{
        Current = New-StandIn $real.GetProperty('Current').PropertyType @{
            ControlType = [Windows.Automation.ControlType]::$Type; Name = $Name; AutomationId = "${Name}Id"
            IsEnabled = $true; IsPassword = $false; IsKeyboardFocusable = $Type -eq 'Edit'
        }
        FindAll = {
            param([Windows.Automation.TreeScope] $Scope, [Windows.Automation.Condition] $Condition)
            foreach ($child in $Children) { $child; $child.FindAll($Scope, $Condition) | Where-Object { $_ } }
        }.GetNewClosure()
        GetSupportedPatterns = { $Patterns.Keys }.GetNewClosure()
        GetCurrentPattern = { $Patterns[$args[0]] }.GetNewClosure()
        SetFocus = { Write-Host "focus $($this.Current.Name)" }
        GetClickablePoint = { [Windows.Point]::new(100, 400) }
    }
}

function New-Choice($Type, $Name) {
    $select = { $this.Current.IsSelected = $true; Write-Host "select $Name" }.GetNewClosure()
    New-Element $Type $Name (New-Pattern SelectionItem @{ IsSelected = $false } @{ Select = $select })
}

function New-Field($Type, $Name, $Pattern) {
    $set = { $this.Current.Value = $args[0]; Write-Host "set $Name to $args" }.GetNewClosure()
    New-Element $Type $Name (New-Pattern $Pattern @{ Value = 0 } @{ SetValue = $set })
}

function New-Branch {
    $states = [Windows.Automation.ExpandCollapseState]
    New-Pattern ExpandCollapse @{ ExpandCollapseState = $states::Collapsed } @{
        Expand = { $this.Current.ExpandCollapseState = $states::Expanded; Write-Host 'expand' }.GetNewClosure()
        Collapse = { $this.Current.ExpandCollapseState = $states::Collapsed; Write-Host 'collapse' }.GetNewClosure()
    }
}

$toggle = New-Pattern Toggle @{ ToggleState = [Windows.Automation.ToggleState]::Off } @{
    Toggle = { $this.Current.ToggleState = [Windows.Automation.ToggleState]::On; Write-Host 'toggle' }
}
$scroll = New-Pattern ScrollItem $null @{ ScrollIntoView = { Write-Host 'scroll' } }
$global:StandInWindow = New-Element Window 'Shop' @{} @(
    New-Element Text 'User:'
    New-Field Edit 'User:' Value
    New-Element Group 'Billing' @{} @(New-Field Edit 'Street' Value)
    New-Field Slider 'Volume' RangeValue
    New-Element CheckBox 'Urgent' $toggle
    New-Choice RadioButton 'By post'
    New-Element ComboBox 'Size' (New-Branch) @(New-Choice ListItem 'Large box'; New-Choice ListItem 'Large')
    New-Element TreeItem 'Fruit' ((New-Branch) + $scroll)
    New-Element Hyperlink 'Help'
    New-Choice DataItem 'Twin'
    New-Choice DataItem 'Twin'
)

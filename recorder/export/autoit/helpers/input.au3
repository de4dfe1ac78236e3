Func SetText($sText)  ; ControlSetText alone would overrule ES_READONLY
	If BitAND(_WinAPI_GetWindowLong($hCtl, -16), 0x800) Then Return Again("The box is read-only.", 0)
	If Not ControlSetText($hWin, "", $hCtl, $sText) Then Return Again("The box did not take the text.", 0)
	_SendMessage($hCtl, 0xB1, 0x40000000, 0x40000000)  ; EM_SETSEL puts the caret at the end
	_SendMessage($hCtl, 0xB9, 1)  ; EM_SETMODIFY, or the program would close without asking to save
	Return Notify(0x300)  ; a box of several lines would send no EN_CHANGE
EndFunc
Func Notify($iCode)  ; tells the program of a change
	Local $iWhat = _WinAPI_MakeLong(_WinAPI_GetDlgCtrlID($hCtl), $iCode)
	Return _WinAPI_PostMessage(_WinAPI_GetParent($hCtl), 0x111, $iWhat, $hCtl)  ; WM_COMMAND
EndFunc
Func SetInnerText($sText)  ; a combo box keeps its text in an edit box
	Local $hBox = Search(_WinAPI_EnumChildWindows($hCtl), $EDIT_CLASS)
	If $hBox Then $hCtl = $hBox
	Return IsOf($hCtl, ".*Combo.*") ? Again("The box takes no text.", 0) : SetText($sText)
EndFunc
Func SetChecked($iGoal, $iWas = -1)  ; clicks once in each wrong state; only some styles of button tell theirs
	Local $iIs = StringRegExp(Hex(_WinAPI_GetWindowLong($hCtl, -16)), "[2-69]$") ? _SendMessage($hCtl, 0xF0) : -1
	If $iIs <> $iGoal And $iIs <> $iWas Then ControlClick($hWin, "", $hCtl)
	Return $iIs = $iGoal Or (Again("The control does not show that state.") And SetChecked($iGoal, $iIs))
EndFunc
Func HasState($hOne, $aKey)  ; BM_GETCHECK, of a check box or a radio button
	Local $bTells = StringRegExp(Hex(_WinAPI_GetWindowLong($hOne, -16)), "[2-69]$")
	Return $bTells And _SendMessage($hOne, 0xF0) = $aKey[1]
EndFunc
Func Press($sKey)
	Return Front() ? (Send($sKey) Or True) : (Again("The program is not in front.") And Press($sKey))
EndFunc
Func TypeText($sText)  ; posted to its box as WM_CHAR, a character cannot reach a program that jumps in front
	For $sOne In StringSplit(StringRegExpReplace($sText, "\r?\n", @CR), "", 2)
		If Not Activate() Then Return False
		If $hFocus = $hWin And _WinAPI_IsChild($hCtl, $hWin) Then Return Again("The focus is lost.", 0)
		Local $bToBox = AscW($sOne) >= 32 And StringRegExp(_WinAPI_GetClassName($hFocus), "(?i)" & $EDIT_CLASS)
		If Not ($bToBox And _WinAPI_PostMessage($hFocus, 0x102, AscW($sOne), 1)) Then Send($sOne, 1)
	Next
	Return True
EndFunc
Func Aim($hOne, $iX = Default, $iY = Default, $hOrigin = 0)  ; points at it, once nothing else lies there
	Local $aBox = WinGetPos($hOne), $aFrom = WinGetPos($hOrigin ? $hOrigin : $hOne)
	If Not IsArray($aBox) Or Not IsArray($aFrom) Then Return Again("The control is gone.", 0)
	Local $iToX = IsKeyword($iX) ? $aBox[0] + Int($aBox[2] / 2) : $aFrom[0] + $iX
	Local $iToY = IsKeyword($iY) ? $aBox[1] + Int($aBox[3] / 2) : $aFrom[1] + $iY
	MouseMove($iToX, $iToY, 0)
	Local $tAt = _WinAPI_GetMousePos(), $hUnder = _WinAPI_WindowFromPoint($tAt)
	Local $bIsIt = $hUnder = $hOne Or _WinAPI_IsChild($hUnder, $hOne) Or $hOne = $hWin _
			Or (IsOf($hOne, $LABEL_CLASS) And _WinAPI_IsChild($hOne, $hUnder))  ; a label lets the mouse through
	If WinGetProcess(_WinAPI_GetAncestor($hUnder, 2)) = $iPid And ($bIsIt Or Not Covers($aBox, $iToX, $iToY)) _
			And Abs(MouseGetPos(0) - $iToX) + Abs(MouseGetPos(1) - $iToY) < 3 Then Return True
	Return Again("That point is covered, or off the screen.") And Aim($hOne, $iX, $iY, $hOrigin)
EndFunc
Func SetAddress($sAddress)
	_GUICtrlIpAddress_Set($hCtl, $sAddress)
	For $i = 0 To 4  ; the program hears of a field as the focus leaves it
		_SendMessage($hCtl, 0x468, Mod($i, 4))  ; IPM_SETFOCUS
	Next
	Return _GUICtrlIpAddress_Get($hCtl) == $sAddress Or Again("The box did not take the address.", 0)
EndFunc

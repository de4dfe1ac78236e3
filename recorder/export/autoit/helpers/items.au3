Func Choose($sItem)  ; "SelectString" would take "Item 10" for "Item 1"
	For $i = 0 To _SendMessage($hCtrl, 0x146) - 1  ; CB_GETCOUNT, CB_GETLBTEXT
		If _SendMessage($hCtrl, 0x148, $i, "", 4, "wparam", "wstr") == $sItem Then _
				Return ControlCommand($hWin, "", $hCtrl, "SetCurrentSelection", $i) Or Not @error
	Next
	Return Again("There is no such item.") And Choose($sItem)
EndFunc
Func ItemText($i)  ; LB_GETTEXT, LVM_GETITEMTEXTW, TVM_GETITEMW or TCM_GETITEMW
	If IsOf($hCtrl, ".*ListBox.*") Then Return _SendMessage($hCtrl, 0x189, $i, "", 4, "wparam", "wstr")
	If IsOf($hCtrl, ".*ListView.*") Then Return Remote($hCtrl, 0x1073, $i, "int place[2]; uint value;")
	If IsOf($hCtrl, ".*TreeView.*") Then Return Remote($hCtrl, 0x113E, 0, "ptr value; uint state;", $i)
	Return Remote($hCtrl, 0x133C, $i, "uint value;")
EndFunc
Func IndexOf($sItem, $iCountMessage)
	For $i = 0 To _SendMessage($hCtrl, $iCountMessage) - 1
		If ItemText($i) == $sItem Then Return $i
	Next
	Return Again("There is no such item.") ? IndexOf($sItem, $iCountMessage) : -1
EndFunc
Func HasChosen($hOne, $aKey)  ; given the message that tells the chosen item
	Local $iAt = _SendMessage($hOne, $aKey[2], $aKey[3], IsOf($hOne, ".*ListView.*") ? 2 : 0)  ; LVNI_SELECTED
	Return StringRegExp($iAt = -1 ? "" : ItemText($iAt), "(?i)" & $aKey[1])
EndFunc
Func ChooseLine($sItem)  ; "SetCurrentSelection" would report a double click too
	Local $iAt = IndexOf($sItem, 0x18B), $iId = BitAND(_WinAPI_GetDlgCtrlID($hCtrl), 0xFFFF)
	If $iAt < 0 Then Return False
	_SendMessage($hCtrl, 0x185, 0, -1)  ; LB_SETSEL serves where several can be chosen, and else LB_SETCURSEL
	If _SendMessage($hCtrl, 0x185, 1, $iAt) < 0 Then _SendMessage($hCtrl, 0x186, $iAt)
	Return _WinAPI_PostMessage(_WinAPI_GetParent($hCtrl), 0x111, 0x10000 + $iId, $hCtrl)  ; LBN_SELCHANGE
EndFunc
Func ChooseRow($sItem)
	Local $iAt = IndexOf($sItem, 0x1004)
	If $iAt < 0 Then Return False
	Remote($hCtrl, 0x102B, -1, "int place[2]; uint value;", 0)  ; LVM_SETITEMSTATE
	Remote($hCtrl, 0x102B, $iAt, "int place[2]; uint value;", 3)
	_SendMessage($hCtrl, 0x1013, $iAt)  ; LVM_ENSUREVISIBLE
	Return Gives(0x102C, $iAt, 2, 2)  ; LVM_GETITEMSTATE
EndFunc
Func ChooseTab($sItem)
	Local $iAt = IndexOf($sItem, 0x1304)
	If $iAt < 0 Then Return False
	_WinAPI_PostMessage($hCtrl, 0x1330, $iAt, 0)  ; TCM_SETCURFOCUS; tabs that are buttons need Space too
	If BitAND(_WinAPI_GetWindowLong($hCtrl, -16), 0x100) Then _WinAPI_PostMessage($hCtrl, 0x100, 0x20, 0)
	Return Gives(0x130B, 0, 0, $iAt)  ; TCM_GETCURSEL
EndFunc
Func Gives($iMessage, $iFirst, $iSecond, $iAnswer)
	If _SendMessage($hCtrl, $iMessage, $iFirst, $iSecond) = $iAnswer Then Return True
	Return Again("The item was not chosen.") And Gives($iMessage, $iFirst, $iSecond, $iAnswer)
EndFunc
Func ChooseNode($sItem)  ; by its path, or by a text that only one node has
	Local $iNamed = 0, $iNode = NodeAt($sItem, _SendMessage($hCtrl, 0x110A), "", $iNamed)
	If Not $iNode Then $iNode = $iNamed
	If $iNode = 0 Or $iNode = -1 Then Return Again("There is no such item, or several.") And ChooseNode($sItem)
	Return _WinAPI_PostMessage($hCtrl, 0x110B, 9, $iNode) And Gives(0x110A, 9, 0, $iNode)  ; TVM_SELECTITEM
EndFunc
Func NodeAt($sItem, $iNode, $sAbove, ByRef $iNamed)
	While $iNode
		Local $sText = ItemText($iNode), $sPath = $sAbove & $sText & "\"
		If $sPath == $sItem & "\" Then Return $iNode
		If $sText == $sItem Then $iNamed = $iNamed ? -1 : $iNode
		If StringInStr($sItem, $sPath, 1) = 1 Then _SendMessage($hCtrl, 0x1102, 2, $iNode)  ; TVM_EXPAND
		Local $iFound = NodeAt($sItem, _SendMessage($hCtrl, 0x110A, 4, $iNode), $sPath, $iNamed)
		If $iFound Then Return $iFound
		$iNode = _SendMessage($hCtrl, 0x110A, 1, $iNode)  ; TVM_GETNEXTITEM
	WEnd
EndFunc
Func ChooseAny($sItem)
	If IsOf($hCtrl, ".*Combo.*") Then Return Choose($sItem)
	If IsOf($hCtrl, ".*List(Box|View).*") Then Return IsOf($hCtrl, ".*Box.*") ? ChooseLine($sItem) : ChooseRow($sItem)
	Return IsOf($hCtrl, ".*TreeView.*") ? ChooseNode($sItem) : ChooseTab($sItem)
EndFunc
Func ChooseMenu($sPath)  ; WinMenuSelectItem needs each text as stored, with its & and its shortcut
	Local $iId = Front() ? CommandAt(_GUICtrlMenu_GetMenu($hWin), $sPath & " > ") : 0
	If $iId Then Return _WinAPI_PostMessage($hWin, 0x111, $iId, 0)  ; WM_COMMAND
	Return Again("There is no such menu command, or it is disabled.") And ChooseMenu($sPath)
EndFunc
Func CommandAt($hMenu, $sPath)
	For $i = 0 To _GUICtrlMenu_GetItemCount($hMenu) - 1
		Local $sText = StringRegExpReplace(_GUICtrlMenu_GetItemText($hMenu, $i), "&(.)", "$1")
		$sText = StringRegExpReplace($sText, "^\s+|(\.\.\.|\x{2026})? *(\t.*)?$", "") & " > "
		If StringInStr($sPath, $sText) <> 1 Or _GUICtrlMenu_GetItemDisabled($hMenu, $i) Then ContinueLoop
		Local $hInner = _GUICtrlMenu_GetItemSubMenu($hMenu, $i)
		If Not $hInner Then Return $sPath = $sText ? _GUICtrlMenu_GetItemID($hMenu, $i) : 0
		_SendMessage($hWin, 0x117, $hInner, $i)  ; WM_INITMENUPOPUP has the program enable its items
		Return CommandAt($hInner, StringTrimLeft($sPath, StringLen($sText)))
	Next
EndFunc

Func Choose($sItem, $iAfter = -1)  ; ControlCommand takes "Item 10" for "Item 1", and fails in Windows Forms
	Local $i = _SendMessage($hCtl, 0x158, $iAfter, $sItem, 0, "wparam", "wstr")  ; CB_FINDSTRINGEXACT, any case
	If $i <= $iAfter Then Return Again("There is no such item.") And Choose($sItem)
	If Not (_SendMessage($hCtl, 0x148, $i, "", 4, "wparam", "wstr") == $sItem) Then Return Choose($sItem, $i)
	Return _SendMessage($hCtl, 0x14E, $i) = $i And Notify(9) And Notify(1)  ; CBN_SELENDOK, CBN_SELCHANGE
EndFunc
Func ItemText($i)  ; LB_GETTEXT, LVM_GETITEMTEXTW, TVM_GETITEMW or TCM_GETITEMW
	If IsOf($hCtl, ".*ListBox.*") Then Return _SendMessage($hCtl, 0x189, $i, "", 4, "wparam", "wstr")
	If IsOf($hCtl, ".*ListView.*") Then Return Remote($hCtl, 0x1073, $i, "int place[2]; uint item")
	If IsOf($hCtl, ".*TreeView.*") Then Return Remote($hCtl, 0x113E, 0, "uint64 item; uint state", $i)
	Return Remote($hCtl, 0x133C, $i)
EndFunc
Func Offers($sItem, $iCountMessage)  ; waits for the item, and leaves its index in $iAt
	For $i = 0 To _SendMessage($hCtl, $iCountMessage) - 1
		Global $iAt = $i
		If ItemText($i) == $sItem Then Return True
	Next
	Return Again("There is no such item.") And Offers($sItem, $iCountMessage)
EndFunc
Func HasChosen($hOne, $aKey)  ; given the message that tells the chosen item
	Local $iOne = _SendMessage($hOne, $aKey[2], $aKey[3], IsOf($hOne, ".*ListView.*") ? 2 : 0)  ; LVNI_SELECTED
	Return StringRegExp($iOne = -1 ? "" : ItemText($iOne), "(?i)" & $aKey[1])
EndFunc
Func ChooseLine($sItem)  ; LB_SETSEL serves where several can be chosen, and else LB_SETCURSEL
	If Not Offers($sItem, 0x18B) Then Return False
	_SendMessage($hCtl, 0x185, 0, -1)
	Return (_SendMessage($hCtl, 0x185, 1, $iAt) >= 0 Or _SendMessage($hCtl, 0x186, $iAt) = $iAt) And Notify(1)
EndFunc
Func ChooseRow($sItem)
	If Not Offers($sItem, 0x1004) Then Return False
	Remote($hCtl, 0x102B, -1, "int place[2]; uint item", 0)  ; LVM_SETITEMSTATE
	Remote($hCtl, 0x102B, $iAt, "int place[2]; uint item", 3)
	Return _WinAPI_PostMessage($hCtl, 0x1013, $iAt, 0) And Gives(0x102C, $iAt, 2, 2)  ; LVM_ENSUREVISIBLE
EndFunc
Func ChooseTab($sItem)  ; TCM_SETCURFOCUS; tabs that are buttons need Space too
	If Not (Offers($sItem, 0x1304) And _WinAPI_PostMessage($hCtl, 0x1330, $iAt, 0)) Then Return False
	If BitAND(_WinAPI_GetWindowLong($hCtl, -16), 0x100) Then _WinAPI_PostMessage($hCtl, 0x100, 0x20, 0)
	Return Gives(0x130B, 0, 0, $iAt)  ; TCM_GETCURSEL
EndFunc
Func Gives($iMessage, $iFirst, $iSecond, $iAnswer)
	If _SendMessage($hCtl, $iMessage, $iFirst, $iSecond) = $iAnswer Then Return True
	Return Again("The item was not chosen.") And Gives($iMessage, $iFirst, $iSecond, $iAnswer)
EndFunc
Func ChooseNode($sItem)  ; by its path, or by a text that only one node has
	Local $iNamed = 0, $iNode = NodeAt($sItem, _SendMessage($hCtl, 0x110A), "", $iNamed)
	If Not $iNode Then $iNode = $iNamed
	If $iNode = 0 Or $iNode = -1 Then Return Again("There is no such item, or several.") And ChooseNode($sItem)
	Return _WinAPI_PostMessage($hCtl, 0x110B, 9, $iNode) And Gives(0x110A, 9, 0, $iNode)  ; TVM_SELECTITEM
EndFunc
Func NodeAt($sItem, $iNode, $sAbove, ByRef $iNamed)
	While $iNode
		Local $sText = ItemText($iNode), $sPath = $sAbove & $sText & "\"
		If $sPath == $sItem & "\" Then Return $iNode
		If $sText == $sItem Then $iNamed = $iNamed ? -1 : $iNode
		If StringInStr($sItem, $sPath, 1) = 1 Then _SendMessage($hCtl, 0x1102, 2, $iNode)  ; TVM_EXPAND
		Local $iFound = NodeAt($sItem, _SendMessage($hCtl, 0x110A, 4, $iNode), $sPath, $iNamed)
		If $iFound Then Return $iFound
		$iNode = _SendMessage($hCtl, 0x110A, 1, $iNode)  ; TVM_GETNEXTITEM
	WEnd
EndFunc
Func ChooseAny($sItem)
	If IsOf($hCtl, ".*Combo.*") Then Return Choose($sItem)
	If IsOf($hCtl, ".*ListBox.*") Then Return ChooseLine($sItem)
	If IsOf($hCtl, ".*ListView.*") Then Return ChooseRow($sItem)
	If IsOf($hCtl, ".*TreeView.*") Then Return ChooseNode($sItem)
	Return IsOf($hCtl, $TAB_CLASS) ? ChooseTab($sItem) : Again("The control has no items.", 0)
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
		If StringInStr($sPath, $sText) <> 1 Or BitAND(_GUICtrlMenu_GetItemStateEx($hMenu, $i), 3) Then ContinueLoop
		Local $hInner = _GUICtrlMenu_GetItemSubMenu($hMenu, $i)
		If Not $hInner Then Return $sPath = $sText ? _GUICtrlMenu_GetItemID($hMenu, $i) : 0
		_SendMessage($hWin, 0x117, $hInner, $i)  ; WM_INITMENUPOPUP has the program enable its items
		Return CommandAt($hInner, StringTrimLeft($sPath, StringLen($sText)))
	Next
EndFunc

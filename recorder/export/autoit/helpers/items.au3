; The items of combo boxes, list boxes, list views, trees and tab controls.

; A row for each item: its ID, text, path, and whether it is chosen. Row 0 counts them.
Func ItemsOf($iControl)
	Local $aItems[16][4] = [[0]], $bIsCombo = IsOfClass($iControl, $CONTROL_COMBO_BOX)
	If $bIsCombo Or IsOfClass($iControl, $CONTROL_LIST_BOX) Then
		If StyleOf($iControl, 0x30) And Not StyleOf($iControl, $bIsCombo ? 0x200 : 0x40) Then Return $aItems ; painted, without texts
		For $i = 0 To Ask($iControl, $bIsCombo ? 0x146 : 0x18B) - 1 ; CB_GETCOUNT, LB_GETCOUNT
			Local $tText = DllStructCreate("wchar[" & Ask($iControl, $bIsCombo ? 0x149 : 0x18A, $i) + 4096 & "]")
			Ask($iControl, $bIsCombo ? 0x148 : 0x189, $i, $tText, "struct*") ; CB_GETLBTEXT, LB_GETTEXT
			AddItem($aItems, $i, DllStructGetData($tText, 1), Not $bIsCombo And Ask($iControl, 0x187, $i) > 0) ; LB_GETSEL
		Next
		Return $aItems
	EndIf
	Local $aMemory = OpenMemory($iControl)
	If IsOfClass($iControl, $CONTROL_TREE) Then
		AddNodes($aItems, $iControl, $aMemory, Ask($iControl, 0x110A, 0), "")
	ElseIf IsOfClass($iControl, $CONTROL_LIST_VIEW) Then
		For $i = 0 To Ask($iControl, 0x1004) - 1 ; LVM_GETITEMCOUNT, LVM_GETITEMTEXTW, LVM_GETITEMSTATE
			AddItem($aItems, $i, ItemText($iControl, $aMemory, 0x1073, $i, "uint fields[4]"), Ask($iControl, 0x102C, $i, 2))
		Next
	ElseIf IsOfClass($iControl, $CONTROL_TAB) Then
		For $i = 0 To Ask($iControl, 0x1304) - 1 ; TCM_GETITEMCOUNT, TCM_GETITEMW, TCM_GETCURSEL
			AddItem($aItems, $i, ItemText($iControl, $aMemory, 0x133C, $i, "uint fields[2]"), Ask($iControl, 0x130B) = $i)
		Next
	EndIf
	CloseMemory($aMemory)
	Return $aItems
EndFunc

Func AddItem(ByRef $aItems, $iId, $sText, $bChosen, $sAbove = "")
	Local $iRow = $aItems[0][0] + 1
	If $iRow = UBound($aItems) Then ReDim $aItems[$iRow * 2][4]
	$aItems[0][0] = $iRow
	$aItems[$iRow][0] = $iId
	$aItems[$iRow][1] = $sText
	$aItems[$iRow][2] = $sAbove & $sText
	$aItems[$iRow][3] = $bChosen
EndFunc

Func AddNodes(ByRef $aItems, $iTree, $aMemory, $iNode, $sAbove)
	While $iNode
		Local $sText = ItemText($iTree, $aMemory, 0x113E, 0, $aMemory[2] & " node; uint fields[2]", $iNode) ; TVM_GETITEMW
		AddItem($aItems, $iNode, $sText, $iNode = Ask($iTree, 0x110A, 9), $sAbove) ; TVM_GETNEXTITEM: caret, child, next
		AddNodes($aItems, $iTree, $aMemory, Ask($iTree, 0x110A, 4, $iNode), $sAbove & $sText & "\")
		$iNode = Ask($iTree, 0x110A, 1, $iNode)
	WEnd
EndFunc

; Fills in an LVITEM, TVITEM or TCITEM, given the fields between its mask and its text, and gives the text.
Func ItemText($iControl, $aMemory, $iMessage, $iIndex, $sFields, $iNode = 0)
	Local $tItem = DllStructCreate("uint mask; " & $sFields & "; " & $aMemory[2] & " text; int capacity; byte rest[128]")
	$tItem.mask = 1
	If $iNode Then $tItem.node = $iNode
	$tItem.text = $aMemory[1] + 128
	$tItem.capacity = 1024
	WriteMemory($aMemory, $tItem)
	Ask($iControl, $iMessage, $iIndex, $aMemory[1])
	; A control may point at a text of its own instead of copying it.
	Local $iText = ReadMemory($aMemory, $aMemory[1] + Int(DllStructGetPtr($tItem, "text") - DllStructGetPtr($tItem)), $aMemory[2])
	Return ReadMemory($aMemory, $iText, "wchar[1024]")
EndFunc

; Chooses the item with exactly this text. In a tree, a path such as "Fonts\Serif" also serves.
Func SelectItem($sName)
	ServeBlocks()
	Local $iControl = UsableControl(), $hTimer = TimerInit()
	If Not $iControl Then Return
	$g_bAwaitsKeys = False
	Do
		Local $aItems = ItemsOf($iControl), $iRow = ItemCalled($aItems, $sName)
		If $iRow < 0 Then Return Failed('Several items are called "' & $sName & '". Name one by its path.')
		If $iRow Then Return ChooseItem($iControl, $aItems[$iRow][0])
		; Some trees load an item's children only when it is opened.
		For $i = 1 To (IsOfClass($iControl, $CONTROL_TREE) ? $aItems[0][0] : 0)
			If StringInStr($sName, $aItems[$i][2] & "\", 1) = 1 Then PostTo($iControl, 0x1102, 2, $aItems[$i][0]) ; TVM_EXPAND
		Next
	Until Expired($hTimer, 5000)
	Failed('The selected control has no item "' & $sName & '".')
EndFunc

; Its row, 0 for none, or -1 for several. An outermost item goes first, then any of the text, then one of the path.
Func ItemCalled($aItems, $sName)
	For $iTest = 1 To 3
		Local $iFirst = 0
		For $i = 1 To $aItems[0][0]
			If Not ($iTest = 3 Or $aItems[$i][1] == $sName) Or Not ($iTest = 2 Or $aItems[$i][2] == $sName) Then ContinueLoop
			If Not $iFirst Then $iFirst = $i
			If Not ($aItems[$i][2] == $aItems[$iFirst][2]) Then Return -1
		Next
		If $iFirst Then Return $iFirst
	Next
	Return 0
EndFunc

Func NotifyParent($iControl, $iCode)
	PostTo(ParentOf($iControl), 0x111, $iCode * 0x10000 + BitAND(User32("int", "GetDlgCtrlID", $iControl), 0xFFFF), $iControl) ; WM_COMMAND
EndFunc

Func ChooseItem($iControl, $iId)
	If IsOfClass($iControl, $CONTROL_COMBO_BOX) Then
		If Ask($iControl, 0x157) Then Ask($iControl, 0x14F, 0) ; CB_GETDROPPEDSTATE, CB_SHOWDROPDOWN
		Ask($iControl, 0x14E, $iId) ; CB_SETCURSEL
		NotifyParent($iControl, 9) ; CBN_SELENDOK
		NotifyParent($iControl, 1) ; CBN_SELCHANGE
	ElseIf IsOfClass($iControl, $CONTROL_LIST_BOX) Then
		If StyleOf($iControl, 0x808) Then
			Ask($iControl, 0x185, 0, -1) ; LB_SETSEL
			Ask($iControl, 0x185, 1, $iId)
		Else
			Ask($iControl, 0x186, $iId) ; LB_SETCURSEL
		EndIf
		NotifyParent($iControl, 1)
	ElseIf IsOfClass($iControl, $CONTROL_TREE) Then
		PostTo($iControl, 0x110B, 9, $iId) ; TVM_SELECTITEM
	ElseIf IsOfClass($iControl, $CONTROL_TAB) Then
		PostTo($iControl, 0x1330, $iId) ; TCM_SETCURFOCUS, which also selects unless the tabs are buttons
		If StyleOf($iControl, 0x100) Then PostTo($iControl, 0x100, 0x20)
	Else
		Local $aItems = ItemsOf($iControl), $aMemory = OpenMemory($iControl), $tItem = DllStructCreate("uint before[3]; uint state; uint mask; byte rest[108]")
		Ask($iControl, 0x1013, $iId) ; LVM_ENSUREVISIBLE
		$tItem.mask = 2
		WriteMemory($aMemory, $tItem)
		For $i = 1 To $aItems[0][0]
			If $aItems[$i][3] And $aItems[$i][0] <> $iId Then Ask($iControl, 0x102B, $aItems[$i][0], $aMemory[1]) ; LVM_SETITEMSTATE
		Next
		$tItem.state = 3
		$tItem.mask = 3
		WriteMemory($aMemory, $tItem)
		Ask($iControl, 0x102B, $iId, $aMemory[1])
		CloseMemory($aMemory)
	EndIf
EndFunc

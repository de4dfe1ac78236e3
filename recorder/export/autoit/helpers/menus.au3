; Choosing a command from a window's menu bar.

; The path that is looked for in the program's file, and the command found there: -1 for several.
Global $g_aFileSearch[2]

Func SelectMenu($s1, $s2 = Null, $s3 = Null, $s4 = Null, $s5 = Null, $s6 = Null, $s7 = Null, $s8 = Null)
	Local $aPath[8] = [$s1, $s2, $s3, $s4, $s5, $s6, $s7, $s8], $sWritten = ""
	ReDim $aPath[@NumParams]
	ServeBlocks()
	Local $hTimer = TimerInit()
	Do
		Local $iWindow = ReadyWindow(), $iBar = User32("int_ptr", "GetMenu", $iWindow), $iCommand = 0
		If Not $iWindow Then Return
		If $iBar Then $iCommand = User32("int", "GetMenuItemCount", $iBar) < 0 ? CommandInFile($aPath) : MenuCommand($iBar, $aPath, $iWindow)
		If $iCommand > 0 Then Return PostTo($iWindow, 0x111, BitAND($iCommand, 0xFFFF)) ; WM_COMMAND
	Until Expired($hTimer, 5000)
	For $sName In $aPath
		$sWritten &= ' "' & $sName & '"'
	Next
	Failed("There is no menu command" & $sWritten & " that can be chosen.")
EndFunc

Func PlainLabel($sLabel)
	Return StringLower(StringStripWS(StringRegExpReplace(ShownText($sLabel), "(\.\.\.|\x{2026})\s*$", ""), 3))
EndFunc

; The command at a path, or 0. Case, ampersands and a closing ellipsis matter only where they tell items apart.
Func MenuCommand($iMenu, $aPath, $iWindow, $iDepth = 0)
	; Programs enable items only as a menu opens.
	If $iWindow And $iDepth = 0 Then Ask($iWindow, 0x116, $iMenu) ; WM_INITMENU
	Local $iFound = -1, $sName = $aPath[$iDepth]
	For $i = 0 To User32("int", "GetMenuItemCount", $iMenu) - 1
		Local $sLabel = DllCall("user32.dll", "int", "GetMenuStringW", "int_ptr", $iMenu, "uint", $i, "wstr", "", "int", 512, "uint", 0x400)[3]
		$sLabel = StringRegExpReplace($sLabel, "\t.*", "")
		Local $bIsExact = $sLabel == $sName Or ShownText($sLabel) == $sName
		If $bIsExact Or ($iFound < 0 And StringLen($sLabel) And PlainLabel($sLabel) == PlainLabel($sName)) Then $iFound = $i
		If $bIsExact Then ExitLoop
	Next
	If $iFound < 0 Then Return 0
	If $iWindow And BitAND(DllCall("user32.dll", "uint", "GetMenuState", "int_ptr", $iMenu, "uint", $iFound, "uint", 0x400)[0], 3) Then Return 0
	Local $iSubmenu = User32("int_ptr", "GetSubMenu", $iMenu, $iFound)
	If $iDepth = UBound($aPath) - 1 Then Return $iSubmenu ? 0 : User32("int", "GetMenuItemID", $iMenu, $iFound)
	If Not $iSubmenu Then Return 0
	If $iWindow Then Ask($iWindow, 0x117, $iSubmenu, $iFound) ; WM_INITMENUPOPUP
	Return MenuCommand($iSubmenu, $aPath, $iWindow, $iDepth + 1)
EndFunc

; Wine shows no menu to other programs, but most keep theirs in their file.
Func CommandInFile($aPath)
	$g_aFileSearch[0] = $aPath
	$g_aFileSearch[1] = 0
	Local $hModule = DllCall("kernel32.dll", "handle", "LoadLibraryExW", "wstr", PathOfProcess($g_iPid), "ptr", 0, "dword", 2)[0]
	Local $hCallback = DllCallbackRegister(SearchMenuResource, "bool", "handle;ptr;ptr;long_ptr")
	DllCall("kernel32.dll", "bool", "EnumResourceNamesW", "handle", $hModule, "int_ptr", 4, "ptr", DllCallbackGetPtr($hCallback), "long_ptr", 0)
	DllCallbackFree($hCallback)
	DllCall("kernel32.dll", "bool", "FreeLibrary", "handle", $hModule)
	Return $g_aFileSearch[1]
EndFunc

Func SearchMenuResource($hModule, $pType, $pName, $iUnused)
	Local $iMenu = DllCall("user32.dll", "int_ptr", "LoadMenuW", "handle", $hModule, "ptr", $pName)[0]
	Local $iCommand = MenuCommand($iMenu, $g_aFileSearch[0], 0)
	User32("bool", "DestroyMenu", $iMenu)
	If $iCommand Then $g_aFileSearch[1] = ($g_aFileSearch[1] = 0 Or $g_aFileSearch[1] = $iCommand) ? $iCommand : -1
	Return True
EndFunc

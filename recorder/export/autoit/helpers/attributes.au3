; The values that a script takes from a bookmark. Each is kept in a variable of its name, such as $g_BM_USERNAME.

Func ReadValue($sName, $bIsSecret = False)
	If Not IsDeclared("g_" & $sName) Then
		Local $sValue = EnvGet($sName)
		If $sValue == "" Then
			$sValue = InputBox(@ScriptName, $sName & ":", "", $bIsSecret ? "*" : "")
			If @error Then Failed($sName & " has no value. Set it in the environment.", 1)
		EndIf
		If $bIsSecret And StringLen($sValue) Then
			; The longest is masked first, or the rest of one that holds another would show.
			Local $iAt = UBound($g_aSecrets)
			ReDim $g_aSecrets[$iAt + 1]
			While $iAt And StringLen($g_aSecrets[$iAt - 1]) < StringLen($sValue)
				$g_aSecrets[$iAt] = $g_aSecrets[$iAt - 1]
				$iAt -= 1
			WEnd
			$g_aSecrets[$iAt] = $sValue
		EndIf
		Assign("g_" & $sName, $sValue, 2)
	EndIf
	Return Eval("g_" & $sName)
EndFunc

Func ReadSecret($sName)
	Return ReadValue($sName, True)
EndFunc

; From here on it is the password, and the one before it is the old password.
Func ReadNewPassword($sName)
	If Not IsDeclared("g_" & $sName) And (IsDeclared("g_BM_PASSWORD") Or StringLen(EnvGet("BM_PASSWORD"))) Then
		Assign("g_BM_OLD_PASSWORD", ReadSecret("BM_PASSWORD"), 2)
	EndIf
	Assign("g_BM_PASSWORD", ReadSecret($sName), 2)
	Return ReadSecret($sName)
EndFunc

; Expands each %NAME% that is set, other than the BM_ variables.
Func ReadPath($sName)
	Local $sRest = ReadValue($sName), $sPath = ""
	While True
		Local $aParts = StringRegExp($sRest, "(?is)^(.*?)%(?!BM_)([^%\s=]+)%(.*)\z", 1)
		If @error Then Return $sPath & $sRest
		$sPath &= $aParts[0] & (StringLen(EnvGet($aParts[1])) ? EnvGet($aParts[1]) : "%" & $aParts[1] & "%")
		$sRest = $aParts[2]
	WEnd
EndFunc

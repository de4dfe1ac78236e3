; The values that a script takes from a bookmark.

KnownValues := Map()

ReadValue(name, isSecret := false) {
    if !KnownValues.Has(name) {
        if (value := EnvGet(name)) = "" {
            answer := InputBox(name ":", A_ScriptName, "w320 h100" (isSecret ? " Password" : ""))
            if answer.Result != "OK"
                ReportFailure(name " has no value. Set it in the environment.", {stop: true, alert: false})
            value := answer.Value
        }
        ; The longest is masked first, or the rest of one that holds another would show.
        longer := 0
        for secret in State.secrets
            longer += StrLen(secret) > StrLen(value)
        if isSecret && value != ""
            State.secrets.InsertAt(longer + 1, value)
        KnownValues[name] := value
    }
    return KnownValues[name]
}

ReadSecret(name) => ReadValue(name, true)

; From here on it is the password, and the one before it is the old password.
ReadNewPassword(name) {
    if !KnownValues.Has(name) && (KnownValues.Has("BM_PASSWORD") || EnvGet("BM_PASSWORD") != "")
        KnownValues["BM_OLD_PASSWORD"] := ReadSecret("BM_PASSWORD")
    return KnownValues["BM_PASSWORD"] := ReadSecret(name)
}

; Expands each %NAME% that is set, other than the BM_ variables.
ReadPath(name) {
    rest := ReadValue(name), path := ""
    while RegExMatch(rest, "i)%(?!BM_)([^%\s=]+)%", &match) {
        value := EnvGet(match[1])
        path .= SubStr(rest, 1, match.Pos - 1) (value = "" ? match[0] : value)
        rest := SubStr(rest, match.Pos + match.Len)
    }
    return path rest
}

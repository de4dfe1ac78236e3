// The values that a script takes from a bookmark.
partial class Steps
{
    static readonly Dictionary<string, string> knownValues = new Dictionary<string, string>();

    static string ReadVariable(string name, bool isSecret)
    {
        if (!knownValues.ContainsKey(name))
        {
            string value = Environment.GetEnvironmentVariable(name) ?? AskUser(name, isSecret);
            if (value == null) ReportFailure(name + " has no value. Set it in the environment.", new Policy { Stop = true });
            if (isSecret && value != "") secrets.Add(value);
            knownValues[name] = value;
        }
        return knownValues[name];
    }

    public static string ReadValue(string name) { return ReadVariable(name, false); }

    public static string ReadSecret(string name) { return ReadVariable(name, true); }

    // From here on it is the password, and the one before it is the old password.
    public static string ReadNewPassword(string name)
    {
        bool hasPassword = knownValues.ContainsKey("BM_PASSWORD") || Environment.GetEnvironmentVariable("BM_PASSWORD") != null;
        if (hasPassword && !knownValues.ContainsKey(name)) knownValues["BM_OLD_PASSWORD"] = ReadSecret("BM_PASSWORD");
        return knownValues["BM_PASSWORD"] = ReadSecret(name);
    }

    // Expands each %NAME% that is set, other than the BM_ variables.
    public static string ReadPath(string name)
    {
        return Regex.Replace(ReadValue(name), @"(?i)%(?!BM_)([^%\s=]+)%", match => Environment.GetEnvironmentVariable(match.Groups[1].Value) ?? match.Value);
    }
}

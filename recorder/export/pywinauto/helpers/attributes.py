# The values that a script takes from a bookmark.

def read_value(name, is_secret=False):
    if name not in state.values:
        value = os.environ.get(name)
        if value is None:
            if not (sys.stdin and sys.stdin.isatty()):
                report_failure(f"{name} has no value. Set it in the environment.", Policy(stop=True, alert=True))
            value = (getpass.getpass if is_secret else input)(name + ": ")
        if is_secret and value:
            state.secrets.append(value)
        state.values[name] = value
    return state.values[name]


def read_secret(name):
    return read_value(name, is_secret=True)


def read_new_password(name):
    """From here on it is the password, and the one before it is the old password."""
    if name not in state.values and ("BM_PASSWORD" in state.values or "BM_PASSWORD" in os.environ):
        state.values["BM_OLD_PASSWORD"] = read_secret("BM_PASSWORD")
    state.values["BM_PASSWORD"] = read_secret(name)
    return read_secret(name)


def read_path(name):
    """Expands each %NAME% that is set, other than the BM_ variables."""
    return re.sub(r"(?i)%(?!BM_)([^%\s=]+)%", lambda match: os.environ.get(match[1], match[0]), read_value(name))

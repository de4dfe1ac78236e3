from . import win32_controls

import ctypes

user32, kernel32 = ctypes.windll.user32, ctypes.windll.kernel32
SetFocus = user32.SetFocus

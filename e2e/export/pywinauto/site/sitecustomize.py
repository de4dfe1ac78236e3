# Fits conda-forge's Python and pywinauto to Wine.
import os
import site
import sys
import types

# Unpacked on Linux, a package that is for every platform lands where Linux has them.
site.addsitedir(os.path.join(sys.prefix, "lib", "python%d.%d" % sys.version_info[:2], "site-packages"))
# win32ui needs MFC, and serves only to take pictures.
sys.modules["win32ui"] = types.ModuleType("win32ui")
# Wine has no UI Automation, and without comtypes pywinauto does not look for it.
sys.modules["comtypes"] = None

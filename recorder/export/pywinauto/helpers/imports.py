import collections
import contextlib
import ctypes
import functools
import getpass
import os
import re
import subprocess
import sys
import time
import types
import webbrowser
from ctypes import wintypes
from pywinauto import application
from pywinauto import findwindows
from pywinauto import handleprops
from pywinauto import keyboard
from pywinauto import mouse
from pywinauto.controls import common_controls
from pywinauto.controls import hwndwrapper
from pywinauto.controls import win32_controls
from pywinauto.win32_element_info import HwndElementInfo

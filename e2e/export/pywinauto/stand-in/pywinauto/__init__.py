"""Stands in for pywinauto 0.6.9 where that cannot be had: only the calls that exports make, on the real desktop."""
from .application import Application

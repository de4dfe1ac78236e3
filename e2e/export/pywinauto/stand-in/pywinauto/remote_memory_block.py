import ctypes
from ctypes import c_size_t, c_void_p
from .win32functions import kernel32

kernel32.VirtualAllocEx.restype = c_void_p


class RemoteMemoryBlock:
    def __init__(self, control):
        self.process = kernel32.OpenProcess(0x38, False, control.process_id())
        self.mem_address = kernel32.VirtualAllocEx(self.process, None, c_size_t(4096), 0x3000, 4)

    def __del__(self):
        kernel32.VirtualFreeEx(self.process, c_void_p(self.mem_address), None, 0x8000)
        kernel32.CloseHandle(self.process)

    def Address(self):
        return self.mem_address

    def Write(self, data):
        kernel32.WriteProcessMemory(self.process, c_void_p(self.mem_address), data, ctypes.sizeof(data), None)

    def Read(self, data, address):
        kernel32.ReadProcessMemory(self.process, c_void_p(address), data, ctypes.sizeof(data), None)
        return data

// The system copies buffers between processes only for its own messages. Those of the common controls
// take an address in the control's process, so the buffer has to be made there. No code is put in it.
import type { Handle } from '../desktop/model';
import {
  CloseHandle,
  IsWow64Process,
  MEM_COMMIT,
  MEM_RELEASE,
  MEM_RESERVE,
  OpenProcess,
  PAGE_READWRITE,
  PROCESS_QUERY_LIMITED_INFORMATION,
  PROCESS_VM_OPERATION,
  PROCESS_VM_READ,
  PROCESS_VM_WRITE,
  ReadProcessMemory,
  VirtualAllocEx,
  VirtualFreeEx,
  WriteProcessMemory,
} from './bindings/kernel32';
import { GetWindowThreadProcessId } from './bindings/user32';
import { isStillHung } from './messages';

export interface RemoteMemory {
  readonly address: bigint;
  /** Of the control's process: structures are laid out for it, not for ours. */
  readonly pointerSize: 4 | 8;
  write(data: Buffer, offset?: number): void;
  read(size: number, offset?: number): Buffer;
}

const ACCESS = PROCESS_VM_OPERATION | PROCESS_VM_READ | PROCESS_VM_WRITE | PROCESS_QUERY_LIMITED_INFORMATION;

export interface OpenMemory extends RemoteMemory {
  close(): void;
}

/** Null when the window's process is gone or out of reach. */
export function openRemoteMemory(window: Handle, size: number): OpenMemory | null {
  const pid = new Uint32Array(1);
  const threadId = GetWindowThreadProcessId(window, pid);
  const process = !isStillHung(window, threadId) && OpenProcess(ACCESS, 0, pid[0] ?? 0);
  if (!process) return null;
  const address = BigInt(VirtualAllocEx(process, 0, size, MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE));
  if (address === 0n) {
    CloseHandle(process);
    return null;
  }
  const is32Bit = new Int32Array(1);
  IsWow64Process(process, is32Bit);
  return {
    address,
    pointerSize: is32Bit[0] ? 4 : 8,
    write(data: Buffer, offset: number = 0): void {
      WriteProcessMemory(process, address + BigInt(offset), data, data.length, null);
    },
    read(length: number, offset: number = 0): Buffer {
      const data = Buffer.alloc(length);
      ReadProcessMemory(process, address + BigInt(offset), data, length, null);
      return data;
    },
    close(): void {
      // A program that timed out may still write there when it wakes, and would crash on freed memory.
      if (!isStillHung(window, threadId)) VirtualFreeEx(process, address, 0, MEM_RELEASE);
      CloseHandle(process);
    },
  };
}

/** Null as above. */
export function withRemoteMemory<T>(
  window: Handle,
  size: number,
  use: (memory: RemoteMemory) => T,
): T | null {
  const memory = openRemoteMemory(window, size);
  try {
    return memory && use(memory);
  } finally {
    memory?.close();
  }
}

// Wine gives every process the same integrity level, so the tokens are played here.
import { expect, test, vi } from 'vitest';
import { elevationObstacle } from './elevation';

const LEVELS = vi.hoisted(() => ({ [process.pid]: 0x2000, 1: 0x3000, 2: 0x2000, 3: 0x1000 }));

vi.mock('../processes', () => ({
  processes: { name: () => 'setup.exe' },
  withProcess: (pid, _access, use) => (pid in LEVELS ? use(pid) : null),
}));
const error = vi.hoisted(() => ({ code: 5 }));
vi.mock('../bindings/kernel32', async (original) => ({
  ...(await original()),
  CloseHandle: () => 1,
  GetLastError: () => error.code,
  SetLastError: (code) => (error.code = code),
}));
vi.mock('../bindings/user32-management', () => ({
  RemovePropByAtom: (window) => window === 500 && (error.code = 5),
}));
vi.mock('../bindings/launching', () => ({
  OpenProcessToken: (pid, _access, token) => (token[0] = BigInt(pid)),
  GetTokenInformation(pid, _kind, label, _size, used) {
    // A pointer and attributes, then the SID S-1-16-level.
    label.set([1, 1, 0, 0, 0, 0, 0, 16], 16);
    return (used[0] = label.writeUInt32LE(LEVELS[pid], 24));
  },
}));

test('only a process of higher integrity is out of reach', () => {
  expect(elevationObstacle(100, 1)).toContain('setup.exe runs as administrator');
  expect([2, 3, 4].map((pid) => elevationObstacle(100 * pid, pid))).toEqual([null, null, null]);
});

test('so is a window that refuses changes, when its process hides its token', () => {
  expect(elevationObstacle(500, 5)).toContain('runs as administrator');
});

// Wine gives every process the same integrity level, so the tokens are played here.
import { expect, test, vi } from 'vitest';
import { elevationObstacle } from './elevation';

const LEVELS = vi.hoisted(() => ({ [process.pid]: 0x2000, 1: 0x3000, 2: 0x2000, 3: 0x1000 }));

vi.mock('../processes', () => ({
  processes: { name: () => 'setup.exe' },
  withProcess: (pid, _access, use) => (pid in LEVELS ? use(pid) : null),
}));
vi.mock('../bindings/kernel32', () => ({ CloseHandle: () => 1, PROCESS_QUERY_LIMITED_INFORMATION: 0x1000 }));
vi.mock('../bindings/launching', () => ({
  OpenProcessToken: (pid, _access, token) => (token[0] = BigInt(pid)),
  GetTokenInformation(pid, _kind, label, _size, used) {
    // A pointer and attributes, then the SID S-1-16-level.
    label.set([1, 1, 0, 0, 0, 0, 0, 16], 16);
    return (used[0] = label.writeUInt32LE(LEVELS[pid], 24));
  },
}));

test('only a process of higher integrity is out of reach', () => {
  expect(elevationObstacle(1)).toContain('setup.exe runs as administrator');
  expect([2, 3, 4].map(elevationObstacle)).toEqual([null, null, null]);
});

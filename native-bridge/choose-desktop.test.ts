import { afterEach, expect, test, vi } from 'vitest';
import { availableDesktops, defaultDesktop, sessionLimit, whyUnavailable } from './choose-desktop';

vi.mock('./install/running', () => ({ isWineProgramRunning: () => false }));

function pretend(platform: NodeJS.Platform, env: NodeJS.ProcessEnv = {}) {
  vi.stubGlobal('process', { ...process, platform, env });
}

afterEach(() => void vi.unstubAllGlobals());

test('Linux has X11, and Wine for a Windows program', () => {
  pretend('linux', { DISPLAY: ':0' });
  expect(availableDesktops()).toEqual(['x11', 'wine']);
  expect([defaultDesktop(['zenity']), defaultDesktop(['zenity', 'C:\\A.EXE'])]).toEqual(['x11', 'wine']);
  expect([whyUnavailable('x11'), sessionLimit()]).toEqual([null, null]);
  expect(whyUnavailable('wine')).toContain('Wine is not installed');
  expect(whyUnavailable('win32')).toContain('needs Windows');
});

test('Windows has only its own', () => {
  pretend('win32');
  expect([availableDesktops(), defaultDesktop(['a.exe']), whyUnavailable('win32')]).toEqual([
    ['win32'],
    'win32',
    null,
  ]);
  expect(whyUnavailable('x11')).toBe('The x11 desktop needs Linux.');
});

test.each([
  ['darwin', { DISPLAY: ':0' }, 'On macOS'],
  ['linux', {}, 'There is no display'],
  ['linux', { WAYLAND_DISPLAY: 'wayland-0' }, 'no XWayland'],
] as const)('%s with %o has none, and says what still works', (platform, env, cause) => {
  pretend(platform, env);
  expect(availableDesktops()).toEqual([]);
  expect(whyUnavailable(defaultDesktop())).toMatch(new RegExp(`${cause}.* exporting scripts still work`));
});

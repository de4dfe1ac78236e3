// Windows' documented answers about open menus are played here.
import { expect, test, vi } from 'vitest';
import { popupMenus } from './popup-menus';

const fake = vi.hoisted(() => ({
  // Front to back.
  windows: [
    { handle: 13, pid: 8, menu: 9, rect: { x: 0, y: 0, width: 50, height: 50 } },
    { handle: 12, pid: 7, menu: 3, rect: { x: 200, y: 0, width: 100, height: 100 } },
    { handle: 11, pid: 7, menu: 2, rect: { x: 100, y: 0, width: 100, height: 80 } },
    { handle: 10, pid: 7, menu: 9, rect: { x: 0, y: 0, width: 50, height: 50 }, isHidden: true },
    { handle: 100, pid: 7, isMain: true },
  ],
  menus: {
    1: [{ text: '&File', submenu: 2, state: 0x390 }],
    2: [
      { text: 'R&&&D\tCtrl+D', state: 0x9 },
      { text: '', state: 0x800 },
      // The second byte counts the submenu's items, and looks like MF_SEPARATOR.
      { text: 'Recent', submenu: 3, state: 0x890 },
      { text: '', state: 0x100 },
    ],
    3: Array.from({ length: 8 }, (_, index) => ({ text: `${index}`, state: 0 })),
  },
  of: (handle) => fake.windows.find((one) => one.handle === handle),
}));

vi.mock('../find-windows', () => ({
  findWindows: () => fake.windows.filter(({ isMain }) => !isMain).map(({ handle }) => handle),
}));
vi.mock('../attributes', () => ({ processOf: (handle) => fake.of(handle).pid }));
vi.mock('../windows', () => ({ windows: { foreground: () => 100, rect: (handle) => fake.of(handle).rect } }));
vi.mock('../messages', () => ({
  sendMessage: (handle, message) => (message === 0x1e1 ? fake.of(handle).menu : null),
}));
vi.mock('../bindings/user32', async (original) => ({
  ...(await original()),
  IsWindowVisible: (handle) => Number(!fake.of(handle).isHidden),
}));
vi.mock('../bindings/user32-input', async (original) => ({
  ...(await original()),
  GetMenu: () => 1,
  GetMenuItemCount: (menu) => fake.menus[menu].length,
  GetSubMenu: (menu, position) => fake.menus[menu][position].submenu ?? 0,
  GetMenuItemID: () => 1,
  GetMenuState: (menu, position) => fake.menus[menu][position].state,
  GetMenuStringW: (menu, position, buffer) => buffer.write(fake.menus[menu][position].text, 'utf16le') / 2,
}));
vi.mock('../bindings/menus', async (original) => ({
  ...(await original()),
  GetMenuItemRect(_window, menu, position, edges) {
    const { x } = fake.windows.find((one) => one.menu === menu).rect;
    edges.set([x, 20 * position, x + 100, 20 * position + 20]);
    return 1;
  },
}));

test("gives one program's shown menus from the outermost, without separators", () => {
  const [outer, inner, other] = popupMenus(7);
  expect(other).toBeUndefined();
  expect(outer.items).toMatchObject([
    { text: 'R&D', mnemonic: 'd', enabled: false, checked: true, lit: false, opensSubmenu: false },
    { text: 'Recent', enabled: true, lit: true, opensSubmenu: true, rect: { x: 100, y: 40, height: 20 } },
    { text: null, enabled: true },
  ]);
  expect([outer.barItem, outer.view, inner.barItem]).toEqual(['&File', undefined, undefined]);
  expect(inner.view).toEqual({ x: 200, y: 20, width: 100, height: 60 });
});

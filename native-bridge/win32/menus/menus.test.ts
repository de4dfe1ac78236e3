// Wine 8 cannot read the menu of another process, so Windows' documented answers are played here.
import { expect, test, vi } from 'vitest';
import { createMenus } from './menus';

const fake = vi.hoisted(() => {
  const menus = {
    1: [{ text: '&File', submenu: 2 }],
    2: [
      { text: '&Save\tCtrl+S', id: 7, state: 0x1 },
      { text: '', state: 0x800 },
      { text: 'Recent', submenu: 3 },
    ],
    3: [],
  };
  return { menus, item: (menu, position) => menus[menu][position] };
});

vi.mock('../bindings/user32-input', async (original) => ({
  ...(await original()),
  GetMenu: (window) => (window === 100 ? 1 : 0),
  GetMenuItemCount: (menu) => fake.menus[menu].length,
  GetSubMenu: (menu, position) => fake.item(menu, position).submenu ?? 0,
  GetMenuItemID: (menu, position) => fake.item(menu, position).id ?? 0xffffffff,
  GetMenuState: (menu, position) => fake.item(menu, position).state ?? 0,
  GetMenuStringW: (menu, position, buffer) => buffer.write(fake.item(menu, position).text, 'utf16le') / 2,
}));
vi.mock('../messages', () => ({
  responds: () => true,
  sendMessage(_window, message, menu) {
    if (message === 0x117 && menu === 2) fake.menus[2][0].state = 0x8;
    if (message === 0x117 && menu === 3) fake.menus[3] = [{ text: 'a.txt', id: 9 }];
  },
}));

test('reads a menu as it is, or after its program has brought it up to date', () => {
  const menus = createMenus(null);
  expect(menus.read(200)).toBeNull();
  expect(menus.read(100).items[0].children).toEqual([
    { text: '&Save', position: 0, id: 7, enabled: false, checked: false, children: [] },
    { text: 'Recent', position: 2, id: 0, enabled: true, checked: false, children: [] },
  ]);
  expect(menus.read(100, { refresh: true }).items[0].children).toMatchObject([
    { text: '&Save', enabled: true, checked: true },
    { children: [{ text: 'a.txt', id: 9 }] },
  ]);
});

import { beforeEach, expect, test } from 'vitest';
import { containsPoint } from '../../../native-bridge/geometry';
import { FakeDesktop, OTHER } from '../testing/fake-desktop';
import { FakeRun, installFakeClock, passTime, play } from '../testing/fake-run';

const popup = (x, ...items) => ({
  rect: { x, y: 0, width: 100, height: 20 * items.length },
  items: items.map((item, index) => ({
    ...{ enabled: true, opensSubmenu: false, rect: { x, y: 20 * index, width: 100, height: 20 } },
    ...(typeof item === 'string' ? { text: item } : item),
  })),
});

/** A program whose menus close one at a time, at Esc. */
class MenuDesktop extends FakeDesktop {
  popups = [];
  chosen = [];
  onCommand = (_item) => void (this.popups = []);

  asDesktop() {
    const desktop = super.asDesktop();
    const click = (point) => {
      const item = this.popups.flatMap(({ items }) => items).find(({ rect }) => containsPoint(rect, point));
      if (item.opensSubmenu) return void (this.popups = [this.popups[0], popup(100, 'Key', 'Value...')]);
      this.chosen.push(item.text);
      this.onCommand(item);
    };
    const pressChord = (window, chord) => {
      this.popups = this.popups.slice(0, -1);
      return desktop.input.pressChord(window, chord);
    };
    const openPopups = () => structuredClone(this.popups);
    return { ...desktop, input: { ...desktop.input, click, pressChord }, menus: { openPopups } };
  }
}

let desktop;
installFakeClock();
beforeEach(() => {
  desktop = new MenuDesktop();
  desktop.open('Main');
  const more = [{ text: 'Paste', enabled: false }, { text: 'New', opensSubmenu: true }, { text: null }];
  desktop.popups = [popup(0, 'Cut', ...more, 'Same', 'Same', 'R&D')];
});

const run = async (path) => (await play(desktop, `WaitProcess "ledger.exe" SelectPopup ${path}`)).result;

test.each([
  ['"new" "Value"', 'Value...'],
  ['3 1', 'Key'],
  ['4', null],
  ['"R&D"', 'R&D'],
  ['"Cu&t"', 'Cut'],
])('%s chooses %s', async (path, text) => {
  expect([(await run(path)).errors, desktop.chosen]).toEqual([[], [text]]);
});

test.each([
  ['"Paste"', 'is disabled', 1],
  ['2', 'is disabled', 1],
  ['8', 'has 7 items', 1],
  ['"Same"', 'Name one by its place: 5, 6', 1],
  ['"Cut" "Key"', 'opens no submenu', 1],
  ['"New"', 'opens a submenu', 2],
  ['"New" "Kee"', 'no menu item "New" "Kee"', 2],
])('%s fails, and closes the menus with no Esc to spare', async (path, message, escapes) => {
  expect((await run(path)).errors[0].text).toContain(message);
  expect([desktop.chosen, desktop.popups, desktop.got()]).toEqual([[], [], '<ESC>'.repeat(escapes)]);
});

test('names the nearest items, and says that some have no text', async () => {
  const { reason, nearest } = (await run('"Cute"')).errors[0].explanation;
  expect([reason, nearest[0].source]).toEqual([expect.stringContaining('1 cannot be read'), '"Cut"']);
});

test('waits for the popup, and sends nothing when none comes', async () => {
  const [late] = desktop.popups.splice(0);
  expect((await run('"Cut"')).errors[0].text).toContain('has no popup menu or list open');
  expect(desktop.got()).toBe('');
  setTimeout(() => desktop.popups.push(late), 3000);
  expect([(await run('"Cut"')).errors, desktop.chosen]).toEqual([[], ['Cut']]);
});

test("neither clicks nor presses Esc in another program's window", async () => {
  desktop.open('Chat', { pid: OTHER });
  expect((await run('"Cut"')).errors[0].text).toContain('covered by "Chat"');
  expect([desktop.chosen, desktop.got()]).toEqual([[], '']);
});

test('a menu that stays open has not taken the click, unless the item was ticked', async () => {
  const [menu] = desktop.popups;
  desktop.onCommand = () => undefined;
  expect((await run('"Cut"')).errors[0].text).toContain('did not take "Cut"');
  desktop.popups = [menu];
  desktop.onCommand = (item) => (item.checked = true);
  expect([(await run('"Cut"')).errors, desktop.popups]).toEqual([[], []]);
});

test('a run that is stopped closes the menu', async () => {
  const running = new FakeRun(desktop, 'WaitProcess "ledger.exe" SelectPopup "Later"');
  await passTime(500);
  running.run.stop();
  await passTime(500);
  expect([running.result.outcome, desktop.popups]).toEqual(['stopped', []]);
});

// Tasks in programs that come with Wine. None leaves a setting behind, as the program is never closed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Query, TestDesktop } from '../../support/desktop';
import type { Stage, Task } from './task';

const FILE = 'C:\\task.txt';
const KEY = 'HKCU\\AaTask';

const unixPath = ({ env }: TestDesktop) => path.join(env.WINEPREFIX!, 'drive_c', 'task.txt');
const fileText = async ({ desktop }: Stage) =>
  existsSync(unixPath(desktop)) ? readFileSync(unixPath(desktop), 'utf8') : null;
const reg = ({ env }: TestDesktop, ...args: string[]) =>
  spawnSync('wine', ['reg', ...args], { env, encoding: 'utf8' }).stdout;

/** What controls of a window hold; null while there is no such window. */
function contentsOf(title: RegExp, ...queries: Query[]) {
  return async ({ desktop, program }: Stage) => {
    const window = (await desktop.windows()).find(
      ({ pid, text, visible }) => pid === program.pid && visible && title.test(text),
    );
    if (!window) return null;
    const texts: (string | null)[] = [];
    for (const query of queries) texts.push(await desktop.contents(await desktop.control(window, query)));
    return texts;
  };
}

export const WINE_TASKS: Task[] = [
  {
    name: 'notepad-save-as',
    program: 'notepad',
    prepare: (desktop) => rmSync(unixPath(desktop), { force: true }),
    async perform(person, { program }) {
      await person.type('Dear Amm');
      await person.press('BackSpace', 'BackSpace');
      await person.type('nn,\rthank you.');
      await person.pick(person.within(await program.control({ className: 'Edit' }), 15, -9), '#32768', 63);
      await person.sees(/^Save As/);
      await person.type(FILE);
      await person.clickOn('&Save');
      await person.sees(/task.txt/);
    },
    endState: fileText,
    expected: 'Dear Ann,\r\nthank you.',
  },
  {
    name: 'notepad-edit',
    program: 'notepad',
    args: [FILE],
    prepare: (desktop) => writeFileSync(unixPath(desktop), 'red fish, red boat'),
    async perform(person) {
      await person.press('ctrl+End');
      await person.type(', red sky');
      await person.press('Home', 'Delete', 'Delete', 'Delete');
      await person.type('one');
      await person.press('ctrl+s');
    },
    endState: fileText,
    expected: 'one fish, red boat, red sky',
  },
  {
    // Not in Notepad: Wine 8's crashes at Replace All.
    name: 'wordpad-replace',
    program: 'C:\\Program Files\\Windows NT\\Accessories\\wordpad.exe',
    async perform(person) {
      await person.type('red fish, red boat');
      await person.press('ctrl+Home', 'ctrl+h');
      await person.sees(/^Replace/);
      await person.type('red\tblue');
      await person.clickOn('Replace &All');
      await person.sees(/Wordpad/i);
      await person.clickOn('OK');
    },
    endState: contentsOf(/ - .*Wordpad/i, { className: /^RichEdit/i }),
    expected: ['blue fish, blue boat'],
  },
  {
    name: 'notepad-font',
    program: 'notepad',
    async perform(person) {
      await person.press('alt+e', 'f');
      await person.sees(/^Font/);
      await person.click(person.within(await person.find({ id: 0x471 }), 30, 60));
      await person.click(person.within(await person.find({ id: 0x472 }), 15, 8), { count: 2 });
      await person.type('22');
      await person.clickOn('OK');
      await person.sees(/Notepad/);
      await person.press('alt+e', 'f');
      await person.sees(/^Font/);
    },
    endState: contentsOf(/^Font/, { id: 0x471 }, { id: 0x472 }),
    expected: ['Bold', '22'],
  },
  {
    name: 'notepad-german',
    program: 'notepad',
    layout: 'de',
    async perform(person) {
      await person.type('Grüße, zy');
      // By key code: Q, E, then ´ e ^ a.
      await person.pressWithAltGr('24', '@');
      await person.type('x.de 5');
      await person.pressWithAltGr('26', '€');
      await person.press('space');
      for (const key of ['21', '26', '49', '38']) await person.pressSlowly(key);
    },
    endState: contentsOf(/Notepad/, { className: 'Edit' }),
    expected: ['Grüße, zy@x.de 5€ éâ'],
  },
  {
    name: 'winecfg-tabs',
    program: 'winecfg',
    async perform(person) {
      const tabs = await person.find({ className: 'SysTabControl32' });
      await person.click(person.within(tabs, 255, 30));
      await person.clickOn(/virtual desktop/);
      await person.click(await person.find({ className: 'Edit' }), { count: 2 });
      await person.type('1234');
    },
    async endState({ desktop, program }) {
      const boxes = (await program.controls()).filter((one) => one.className === 'Edit' && one.visible);
      return boxes[0] && { enabled: boxes[0].enabled, width: await desktop.contents(boxes[0]) };
    },
    expected: { enabled: true, width: '1234' },
  },
  {
    name: 'regedit-new-value',
    program: 'regedit',
    prepare(desktop) {
      reg(desktop, 'delete', KEY, '/f');
      reg(desktop, 'add', KEY, '/f');
    },
    async perform(person) {
      const tree = await person.find({ className: 'SysTreeView32' });
      await person.click(person.within(tree, 120, 42), { count: 2 });
      await person.click(person.within(tree, 95, 58));
      await person.press('alt+e', 'n', 's');
      await person.find({ className: 'Edit' });
      await person.type('Colour\r');
    },
    endState: async ({ desktop }) => /^ +(\w+) +REG_SZ/m.exec(reg(desktop, 'query', KEY))?.[1],
    expected: 'Colour',
  },
];

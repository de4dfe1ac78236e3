import { beforeEach, expect, test } from 'vitest';
import type { TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import { moveFor } from '../../spy/tree/keyboard';
import { listRows, type View } from './rows';
import { WindowTree } from './window-tree';

const window = (handle: number, text: string, processName: string, pid: number, visible = true) =>
  ({ handle, text, processName, pid, visible, className: 'Form', controlId: 0 }) as TopLevelInfo;
const control = (
  handle: number,
  parent: number,
  text: string,
  className: string,
  controlId = 0,
  visible = true,
) => ({ handle, parent, text, className, controlId, visible }) as WindowInfo;

const ledger = window(10, 'Sign in', 'ledger.exe', 7);
const notepad = window(20, 'Untitled', 'notepad.exe', 3);
let tree: WindowTree;

const list = (view: Partial<View> = {}) =>
  listRows(tree.processes, { query: '', showHidden: false, expansion: new Map(), ...view });
const shown = (view?: Partial<View>) =>
  list(view).rows.map(
    ({ item, level }) => '-'.repeat(level - 1) + (item.type === 'process' ? item.name : item.info.text),
  );

beforeEach(() => {
  tree = new WindowTree();
  tree.reset([notepad, ledger, window(30, 'Tray', 'agent.exe', 9, false)]);
  const controls = [
    control(11, 10, 'Panel', 'Static'),
    control(0xabc12, 11, '&Save', 'Button', 1001),
    control(13, 10, 'User', 'Edit'),
    control(14, 10, 'Secret page', 'Static', 0, false),
  ];
  tree.apply({ type: 'controls', window: 10, controls });
  tree.apply({ type: 'controls', window: 20, controls: [control(21, 20, 'Body', 'Edit')] });
});

test('starts with processes by name, and their windows closed', () => {
  expect(shown()).toEqual(['ledger.exe', '-Sign in', 'notepad.exe', '-Untitled']);
});

test('an opened window shows all its levels, and hidden ones on request', () => {
  const expansion = new Map([[10, true]]);
  expect(shown({ expansion }).slice(1, 6)).toEqual([
    '-Sign in',
    '--Panel',
    '---&Save',
    '--User',
    'notepad.exe',
  ]);
  expect(shown({ expansion, showHidden: true })).toEqual(expect.arrayContaining(['-Tray', '--Secret page']));
});

test.each(['save', 'BUTTON', '1001', '0x3e9', '0xABC12', '000ABC12', String(0xabc12), 'ledger button'])(
  '%s finds the button',
  (query) => {
    expect(shown({ query })).toEqual(['ledger.exe', '-Sign in', '--Panel', '---&Save']);
    expect(list({ query }).matches).toBe(1);
  },
);

test.each(['100', 'secret', 'notepad button', '(['])('%s finds nothing', (query) => {
  expect(list({ query })).toEqual({ rows: [], matches: 0 });
});

test('a process that is found can be browsed', () => {
  expect(shown({ query: '3', expansion: new Map([[20, true]]) })).toEqual([
    'notepad.exe',
    '-Untitled',
    '--Body',
  ]);
});

test('a process goes with its last window, and a new snapshot keeps the controls of the others', () => {
  tree.reset([{ ...notepad, text: 'Renamed' }]);
  expect(shown({ query: 'edit', showHidden: true })).toEqual(['notepad.exe', '-Renamed', '--Body']);
  expect(tree.get(13)).toBeUndefined();
});

test('a control that moves to another window stays known', () => {
  tree.apply({ type: 'controls', window: 20, controls: [control(13, 20, 'User', 'Edit')] });
  tree.apply({ type: 'controls', window: 10, controls: [] });
  expect(tree.get(13)?.parent?.key).toBe(20);
});

test('arrow keys open, enter, leave and close', () => {
  const { rows } = list();
  expect(moveFor('ArrowDown', rows, -1, 10)).toEqual({ to: 0 });
  expect(moveFor('ArrowRight', rows, 2, 10)).toEqual({ to: 3 });
  expect(moveFor('ArrowRight', rows, 3, 10)).toEqual({ expand: true });
  expect(moveFor('ArrowLeft', rows, 3, 10)).toEqual({ to: 2 });
  expect(moveFor('ArrowLeft', rows, 2, 10)).toEqual({ expand: false });
  expect(moveFor('PageDown', rows, 1, 10)).toEqual({ to: 3 });
});

test('a control is searched by the text that it has now', () => {
  expect(list({ query: 'user' }).matches).toBe(1);
  tree.apply({ type: 'control', control: control(13, 10, 'Account', 'Edit') });
  expect([list({ query: 'user' }).matches, list({ query: 'account' }).matches]).toEqual([0, 1]);
});

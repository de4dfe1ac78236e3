// Scripts whose export must leave its program as our own runner does. A new one is a row.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import type { Bookmark } from '../../recorder/contract/run';
import { inForm } from '../playback/play';
import { waitFor } from '../support';
import { CLICK, example } from '../support/scripts';
import { EVERY_KEY, keysPressed, SEND_EVERY_KEY } from './keys';
import type { Task } from './task';

const lines = (...each: string[]) => each.join('\n');
const HARD_TEXT = "30% (a+b) {x} ^~!# `;' $a @b \\ ß Ж 🍒";

/** What a program has reported, without what differs between two starts. */
function told(reports: Record<string, unknown>[], ...events: string[]) {
  return reports
    .filter(({ event }) => events.includes(event as string))
    .map(({ pid: _pid, program: _program, count: _count, ...fields }) => fields);
}

/** A script for a program of e2e/programs, whose end state is what it received and what its controls hold. */
function inProgram(name: string, script: string, bookmark?: Bookmark): Task['setUp'] {
  return async ({ programs }) => {
    const program = await programs.start(name);
    return {
      script,
      bookmark,
      async endState() {
        await program.send('state');
        // Windows Forms has handles for IDs.
        const steady = (report: Record<string, unknown>) => ({
          ...report,
          id: name === 'winforms' ? 0 : report.id,
        });
        const reports = program.reports().map(steady);
        return {
          texts: told(reports, 'state').map(({ text }) => text),
          checked: told(reports, 'state').flatMap(({ id, checked }) => (checked ? [id] : [])),
          clicked: told(reports, 'click').map(({ text }) => text),
          chosen: told(reports, 'select').map(({ text, above }) => (above ? `${above}/${text}` : text)),
          canvas: told(
            reports.filter(({ id, event }) => event !== 'mouse' || id === 401),
            'mouse',
            'released',
            'wheel',
            'char',
          ),
          answers: told(reports, 'answered').map(({ yes }) => yes),
        };
      },
    };
  };
}

const select = (selector: string, ...then: string[]) => lines(`SelectControl ${selector}`, ...then);

const EXAMPLES: Task[] = [
  {
    name: 'the example practice-sign-in',
    async setUp({ programs }) {
      const practice = await programs.start('practice');
      return {
        script: example('practice-sign-in'),
        bookmark: { username: 'ada', password: 'pä$$ "word"' },
        endState: () => practice.reported('confirmed').then(() => told(practice.reports(), 'signed-in')),
      };
    },
    expected: {
      passed: true,
      state: [{ user: 'ada', password: 'pä$$ "word"', department: 'Sales', remember: true }],
    },
  },
  {
    name: 'the example notepad-save',
    async setUp({ folder }) {
      const file = path.join(folder, 'my note.txt');
      return {
        script: example('notepad-save'),
        bookmark: { notes: toWindowsPath(file) },
        endState: async () => existsSync(file) && readFileSync(file, 'utf8'),
      };
    },
    expected: { passed: true, state: 'Dear diary,\r\na script wrote this.' },
  },
  {
    name: 'the example change-password',
    async setUp({ programs }) {
      const before = programs.reports().length;
      return {
        script: example('change-password'),
        bookmark: { appPath: toWindowsPath(await programs.exe('account')), password: 'old secret' },
        // Our runner makes the new password, and an export is given one.
        endState: () =>
          told(programs.reports().slice(before), 'changed').map((fields) => ({
            current: fields.current,
            isRenewed: fields.new !== '' && fields.new !== fields.current && fields.again === fields.new,
          })),
      };
    },
    expected: { passed: true, state: [{ current: 'old secret', isRenewed: true }] },
  },
];

const CONTROLS: Task[] = [
  {
    name: 'text of every kind, typed and set',
    setUp: inProgram(
      'form',
      inForm(
        lines(
          select('ControlEdit 1', `SendKeys "${HARD_TEXT}" TAB bmUsername TAB bmPassword`),
          select('ControlEdit 0x68', `SendText "${HARD_TEXT} """ bmNotes`),
          select('ControlComboBox 2', 'SendText "typed"', 'Expect "TYPED"'),
          select('ControlEdit 1', 'SendKeys HOME SHIFT+RIGHT SHIFT+RIGHT "4" END BACKSPACE BACKSPACE'),
          select('ControlClass "Canvas"', 'SendKeys "a{Ж+ " CTRL+b'),
          'LogInfo "as " bmUsername " with " bmPassword " and " bmEnc1',
        ),
      ),
      { username: '{TAB}!a', password: 'p^{w}+d', enc1: 'p^{w}+d more', notes: 'one\ntwo' },
    ),
    expected: {
      passed: true,
      state: { texts: { 1: '{TAB}!a', 2: 'p^{w}+d', 3: `${HARD_TEXT} "one\r\ntwo` } },
    },
  },
  {
    name: 'every key and some chords',
    async setUp({ programs }) {
      const form = await programs.start('form');
      return {
        script: inForm(select('ControlClass "Canvas"', SEND_EVERY_KEY)),
        endState: () => keysPressed(form),
      };
    },
    expected: { passed: true, state: EVERY_KEY },
  },
  {
    name: 'buttons by text, index and ID, and check boxes',
    setUp: inProgram(
      'form',
      inForm(
        lines(
          ...[
            'ControlButton "sAVE"',
            'ControlButton "Save" 2',
            'EndsWith "&save"',
            'ControlButton Regex "^save\\s\\w{3}$"',
          ].map((selector) => select(selector, CLICK)),
          select('ControlButton StartsWith "Later"', CLICK),
          select('ControlButton "not this" 0xCE', 'SetChecked On', 'SetChecked On'),
          select('ControlName "Mixed"', 'SetChecked Off'),
          select('ControlStatic', 'Expect Regex "saved \\d order$"'),
          select('ControlButton "Ask"', CLICK),
          'WhenWindow "quest.on" ControlStatic "Really" {',
          select('ControlButton "No"', 'SendKeys ENTER'),
          '}',
        ),
      ),
    ),
    expected: {
      passed: true,
      state: {
        clicked: { 0: 'Save &As', 1: '&Save', 2: '&Save', 4: 'Later' },
        checked: [206],
        answers: [false],
      },
    },
  },
  {
    name: 'items of lists, trees and tabs',
    setUp: inProgram(
      'form',
      inForm(
        lines(
          select('ControlComboBox', 'SelectItem "Item 1"'),
          select('ControlListBox', 'SelectItem "Köln"', 'Expect "KÖLN"'),
          select(
            'ControlClass "SysListView*"',
            'SelectItem "First"',
            'SelectItem "item 1"',
            'Expect Regex "^item 1$"',
          ),
          select('ControlClass "systabcontrol32"', 'SelectItem "Item 10"', 'Expect EndsWith "10"'),
          select(
            'ControlClass "SysTreeView32"',
            'SelectItem "Colours\\Orange"',
            'SelectItem "Lazy\\Loaded late"',
            'Expect "late"',
          ),
          'SelectItem "Orange"',
        ),
      ),
    ),
    expected: {
      passed: false,
      state: {
        chosen: ['Item 1', 'Köln', 'First', 'item 1', 'Item 10', 'Colours/Orange', 'Lazy/Loaded late'],
      },
    },
  },
  {
    name: 'clicks, a drag and the wheel',
    setUp: inProgram(
      'form',
      inForm(
        lines(
          select('ControlClass "Canvas"', 'LeftClick 5 6 InControl', 'LeftClick 5 6 InControl'),
          'DoubleClick 50 VerticalMiddle InControl',
          'MiddleClick 100 350',
          'RightClick HorizontalMiddle VerticalMiddle',
          'Drag 20 20 90 40 InControl',
          'Scroll 2',
          'Scroll -1',
        ),
      ),
    ),
    expected: {
      passed: true,
      state: {
        canvas: {
          0: { event: 'mouse', x: 5, y: 6, double: false },
          2: { event: 'mouse', x: 5, y: 6, double: false },
        },
      },
    },
  },
  {
    name: 'class families and names in Windows Forms',
    setUp: inProgram(
      'winforms',
      lines(
        'WaitProcess "WINFORMS"',
        'BringToForeground',
        select('ControlName "cityBox"', 'SendText "Köln"'),
        select('ControlName "name:"', 'SendKeys "Ada"'),
        select('ControlEdit 4', 'SendText "fourth"'),
        select('ControlEdit "ADA"', 'SendKeys END "!"'),
        select('ControlButton ControlName "cancelButton"', CLICK),
      ),
    ),
    expected: { passed: true, state: { texts: { 1: 'Ada!', 3: 'Köln', 6: 'fourth' }, clicked: ['Cancel'] } },
  },
  {
    name: "controls of another process, which is slow, in the target's window",
    async setUp({ programs }) {
      const before = programs.reports().length;
      const browser = await programs.start('hosted', ['browser']);
      await browser.window('Portal');
      const reports = () => programs.reports().slice(before);
      return {
        script: lines(
          '// @in-order',
          'WaitProcess "hosted.exe"',
          'WhenWindow "Portal" {',
          select('ControlEdit 0x66', 'SendText "set"', 'Expect "set"', 'SendKeys END'),
          select('ControlEdit 0x65', 'SendKeys "1!" TAB END " next"'),
          select('ControlButton "Add"', CLICK),
          '}',
        ),
        async endState() {
          await waitFor('the click', () => told(reports(), 'click').length > 0);
          return Object.fromEntries(told(reports(), 'change', 'click').map(({ id, text }) => [id, text]));
        },
      };
    },
    expected: { passed: true, state: { 101: '1!', 102: 'set next', 103: 'Add' } },
  },
  {
    name: 'hidden controls, ampersands and a group box',
    setUp: inProgram(
      'traps',
      lines(
        'WaitProcess "traps.exe"',
        'BringToForeground',
        ...['"R&D"', '"r&&d"', '"保存(S)"'].map((text) => select(`ControlButton ${text}`, CLICK)),
        select('ControlButton "the group" Inside ControlButton "Group behind"', CLICK),
        ...[1, 2, 3].map((index) => select(`ControlEdit ${index}`, `SendText "box ${index}"`)),
      ),
    ),
    expected: { passed: true, state: { clicked: { 0: 'R&&D', 1: 'R&&D', 3: 'Over the group' } } },
  },
];

const FLOW: Task[] = [
  {
    name: 'FirstTime and EveryTime, beside another program with the same title',
    async setUp({ programs, desktop }) {
      const diary = await programs.start('dialogs');
      const other = await programs.start('intruder', ['Reminder']);
      return {
        script: lines(
          'WaitProcess "dialogs.exe"',
          `WhenWindow "Reminder" { LogInfo "first" ${select('"OK"', CLICK)} }`,
          'WhenWindow "^Diary$" EveryTime { LogInfo "every" }',
          'LogInfo "registered"',
        ),
        async meanwhile(said) {
          await said('registered');
          for (const round of [1, 2]) {
            await diary.send('open');
            await diary.reported('click', { id: 700 + round });
            await desktop.user.click(diary.main);
            await said('every', round);
            await desktop.user.click(await other.control({ id: 1 }));
            await diary.send('close');
          }
          await diary.stop();
        },
        endState: () => [diary, other].map((program) => told(program.reports(), 'click').map(({ id }) => id)),
      };
    },
    expected: { passed: true, state: [[701, 702], []] },
  },
  {
    name: 'a sequence with no named program, which a registered block interrupts',
    setUp: inProgram(
      'form',
      lines(
        '// @in-order',
        `WhenWindow "Question" EveryTime { ${select('ControlButton "No"', CLICK)} ExpectClosed }`,
        `WhenWindow "Order form" { ${select('ControlButton "Ask"', 'Expect "Ask"', 'SendKeys SPACE')} }`,
        'Wait 1500',
        `WhenWindow "Order form" ControlButton "Urgent" { ${select('"Urgent"', 'SetChecked On')} }`,
        'Exit',
      ),
    ),
    expected: { passed: true, state: { answers: [false], checked: [206, 207] } },
  },
  {
    name: 'time-outs under each OnError',
    setUp: inProgram(
      'form',
      lines(
        '// @in-order',
        'WaitProcess "form.exe"',
        'OnError Continue',
        'WhenWindow "Absent" 200 { LogInfo "never" }',
        'WhenWindow "Order" { SelectControl ControlEdit 0x69 SendText "read-only" LogInfo "went on" }',
        'OnError Terminate',
        'WhenWindow "Absent" EveryTime 200 { LogInfo "never" }',
        'Wait 20000',
        'LogInfo "never"',
      ),
    ),
    expected: { passed: false, said: ['went on'] },
  },
  {
    name: 'a program that hands over, started without a shell or the credentials',
    async setUp({ programs, desktop }) {
      const before = programs.reports().length;
      const [starter, dialogs] = (await Promise.all([programs.exe('starter'), programs.exe('dialogs')])).map(
        toWindowsPath,
      );
      return {
        script: lines(
          `StartProcess "${starter}" "--then ""${dialogs}""" "C:\\windows" Morphs "dialogs.exe" 30000`,
          'WhenVaultLaunch { LogInfo "launched" }',
          `StartProcess "${dialogs}" SingleInstance`,
          'WhenWindow "Diary" 30000 { Expect "diary" LogInfo bmUsername }',
        ),
        bookmark: { username: 'ada', password: 'secret' },
        endState: async () => ({
          started: told(programs.reports().slice(before), 'started'),
          instances: (await desktop.processes()).filter(({ name }) => name === 'dialogs.exe').length,
        }),
      };
    },
    expected: {
      passed: true,
      said: ['launched', 'ada'],
      state: { started: [{ hasPassword: false }], instances: 1 },
    },
  },
];

export const TASKS = [...EXAMPLES, ...CONTROLS, ...FLOW];

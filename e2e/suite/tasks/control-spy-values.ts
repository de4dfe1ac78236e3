// Control Spy's controls that hold one value. Each replay starts from another.
import type { Words } from '../rig/controls';
import { within } from '../rig/hands';
import { inControlSpy } from './control-spy';

const pair = (low: number, high: number) => low | (high << 16);
const systemTime = (year: number, month: number, day: number) => [pair(year, month), pair(0, day), 0, 0];
const dateOf = ([first, second]: Words) => [first & 0xffff, first >> 16, second >> 16].join('-');
const HOTKEYF = { shift: 0x100, ctrl: 0x200, alt: 0x400 };

export const CONTROL_SPY_VALUE_TASKS = [
  inControlSpy({
    name: 'spy-trackbar',
    topics: ['sliders'],
    program: 'Trackbar',
    className: 'msctls_trackbar32',
    arrange: ({ controls, subject, isReplay }) => controls.send(subject, 'TBM_SETPOS', 1, isReplay ? 90 : 0),
    async perform({ hands, controls, subject }) {
      await hands.drag(await controls.rectBy(subject, 'TBM_GETTHUMBRECT', 0), within(subject, 90, 10));
      await hands.press('Right', 'Right');
    },
    state: ({ controls, subject }) => controls.send(subject, 'TBM_GETPOS'),
    expected: 39,
  }),
  inControlSpy({
    name: 'spy-up-down',
    topics: ['spin boxes'],
    program: 'Up-Down',
    className: 'msctls_updown32',
    arrange: ({ controls, subject, isReplay }) => controls.send(subject, 'UDM_SETPOS32', 0, isReplay ? 2 : 0),
    async perform({ hands, controls, subject }) {
      while ((await controls.send(subject, 'UDM_GETPOS32')) < 5) await hands.click(within(subject, 7, 5));
      await hands.click(within(subject, 7, -5));
    },
    state: ({ controls, subject }) => controls.send(subject, 'UDM_GETPOS32'),
    expected: 4,
  }),
  inControlSpy({
    name: 'spy-date-picker',
    topics: ['dates'],
    program: 'Date and Time Picker',
    className: 'SysDateTimePick32',
    arrange: ({ controls, subject, isReplay }) =>
      controls.pass(
        subject,
        'DTM_SETSYSTEMTIME',
        0,
        ...(isReplay ? systemTime(2025, 12, 31) : systemTime(2025, 11, 3)),
      ),
    async perform({ hands, desktop, subject, isReplay }) {
      await hands.click(within(subject, -9, 10));
      const calendar = await desktop.window({ className: 'SysMonthCal32' });
      if (isReplay) await hands.click(within(calendar, 17, 12));
      await hands.click(within(calendar, 20, 125));
    },
    state: async ({ controls, subject }) => dateOf((await controls.pass(subject, 'DTM_GETSYSTEMTIME')).words),
    expected: '2025-11-23',
  }),
  inControlSpy({
    name: 'spy-calendar',
    topics: ['dates'],
    program: 'Month Calendar',
    className: 'SysMonthCal32',
    arrange({ controls, subject, isReplay }) {
      const day = isReplay ? systemTime(2026, 1, 31) : systemTime(2025, 12, 3);
      return controls.pass(subject, 'MCM_SETSELRANGE', 0, ...day, ...day);
    },
    async perform({ hands, subject, isReplay }) {
      for (let months = isReplay ? 2 : 1; months > 0; months--) await hands.click(within(subject, 17, 12));
      await hands.click(within(subject, 122, 107));
    },
    state: async ({ controls, subject }) => dateOf((await controls.pass(subject, 'MCM_GETSELRANGE')).words),
    expected: '2025-11-19',
  }),
  inControlSpy({
    name: 'spy-ip-address',
    topics: ['IP addresses'],
    program: 'IP Address',
    className: 'SysIPAddress32',
    async arrange({ controls, subject, isReplay }) {
      if (isReplay) await controls.send(subject, 'IPM_SETADDRESS', 0, 0x0a141e28);
    },
    async perform({ hands, subject }) {
      for (const [field, number] of ['192', '0', '2', '17'].entries()) {
        await hands.doubleClick(within(subject, ((field + 0.5) * subject.rect.width) / 4, 10));
        await hands.type(number);
      }
    },
    async state({ controls, subject }) {
      const [address] = (await controls.pass(subject, 'IPM_GETADDRESS')).words;
      return [24, 16, 8, 0].map((shift) => (address >>> shift) & 0xff).join('.');
    },
    expected: '192.0.2.17',
  }),
  inControlSpy({
    name: 'spy-hot-key',
    topics: ['hot keys'],
    program: 'Hot Key',
    className: 'msctls_hotkey32',
    arrange: ({ controls, subject, isReplay }) =>
      controls.send(subject, 'HKM_SETHOTKEY', isReplay ? HOTKEYF.alt | 'Q'.charCodeAt(0) : 0),
    async perform({ hands, subject }) {
      await hands.click(subject);
      await hands.press('ctrl+shift+k');
    },
    state: ({ controls, subject }) => controls.send(subject, 'HKM_GETHOTKEY'),
    expected: HOTKEYF.ctrl | HOTKEYF.shift | 'K'.charCodeAt(0),
  }),
];

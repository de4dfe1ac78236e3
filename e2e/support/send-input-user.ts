import { setTimeout as sleep } from 'node:timers/promises';
import type { Point } from '../../native-bridge/desktop/model';
import { BUTTONS, dragPath, pointOf, type Button, type Place, type User } from './user';
import { startAnswering } from './windows-program';

/** Virtual-key codes by X11's names, in lower case. */
const KEYS: Record<string, number> = {
  ...{ shift: 0xa0, shift_l: 0xa0, ctrl: 0xa2, alt: 0xa4, super: 0x5b, caps_lock: 0x14, menu: 0x5d },
  ...{ backspace: 0x08, tab: 0x09, return: 0x0d, escape: 0x1b, space: 0x20, insert: 0x2d, delete: 0x2e },
  ...{ prior: 0x21, next: 0x22, end: 0x23, home: 0x24, left: 0x25, up: 0x26, right: 0x27, down: 0x28 },
  ...{ comma: 0xbc, period: 0xbe, slash: 0xbf, bracketleft: 0xdb, bracketright: 0xdd },
};
const BUTTON_KEYS = { left: 0x01, middle: 0x04, right: 0x02 };
/** The pace of a drag, since a program tells a drag from a click by the moves that it sees. */
const DRAG_STEP_MS = 30;

function codeOf(name: string) {
  if (/^[a-z\d]$/i.test(name)) return name.toUpperCase().charCodeAt(0);
  if (/^F\d+$/.test(name)) return 0x6f + Number(name.slice(1));
  const code = KEYS[name.toLowerCase()];
  if (!code) throw new Error(`The SendInput user has no key "${name}"`);
  return code;
}

/** Input through SendInput, for Windows. Under Wine it reaches Wine's programs only. */
export async function sendInputUser(env: NodeJS.ProcessEnv): Promise<User> {
  const ask = await startAnswering('hands', env);
  async function act(...events: string[]) {
    for (const event of events) await ask(event);
  }
  const moveTo = (place: Place) => `move ${Math.round(pointOf(place).x)} ${Math.round(pointOf(place).y)}`;
  const button = (which: Button, down: number) => `button ${BUTTONS[which]} ${down}`;
  const key = (name: string, down: number) => `key ${codeOf(name)} ${down}`;
  const chord = (keys: string[]) => [...keys.map((k) => key(k, 1)), ...keys.map((k) => key(k, 0)).reverse()];
  const times = (count: number, events: string[]) => Array.from({ length: count }, () => events).flat();

  return {
    move: (to) => act(moveTo(to)),
    click: (on, { button: which = 'left', count = 1 } = {}) =>
      act(moveTo(on), ...times(count, [button(which, 1), button(which, 0)])),
    mouseDown: (which = 'left') => act(button(which, 1)),
    mouseUp: (which = 'left') => act(button(which, 0)),
    async drag(from, to) {
      for (const event of [moveTo(from), button('left', 1), ...dragPath(from, to).map(moveTo)]) {
        await act(event);
        await sleep(DRAG_STEP_MS);
      }
      await act(button('left', 0));
    },
    scroll: (notches) => act(...times(Math.abs(notches), [`wheel ${Math.sign(notches)}`])),
    type: (text) => act(...text.split('').map((unit) => `character ${unit.charCodeAt(0)}`)),
    press: (...chords) => act(...chords.flatMap((each) => chord(each.split('+')))),
    keyDown: (name) => act(key(name, 1)),
    keyUp: (name) => act(key(name, 0)),
    pointer: () => ask<Point>('look'),
    releaseAll: () =>
      act(
        ...Object.entries(BUTTON_KEYS).map(([which, code]) => `release ${code} ${BUTTONS[which as Button]}`),
        ...['shift', 'ctrl', 'alt', 'super'].map((name) => `release ${codeOf(name)} 0`),
      ),
  };
}

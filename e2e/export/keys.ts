// Keys for the canvas of e2e/programs/form.c, and what it must report of them.
import { NAMED_KEYS } from '../../native-bridge/desktop/keys';
import { VIRTUAL_KEYS } from '../../native-bridge/win32/virtual-keys';
import type { Program } from '../support';

/** F10 would open the menu bar, and AutoIt has no F13 or above. APPS comes last, as it may open a menu too. */
const KEYS = NAMED_KEYS.filter((key) => !/^(?:APPS|F1[03-9]|F2\d)$/.test(key));
const CANVAS = 401;
const MODIFIER_CODES = [0x10, 0x11, 0x12];

export const SEND_EVERY_KEY = `SendKeys ${KEYS.join(' ')} CTRL+SHIFT+HOME CTRL+ALT+a CTRL+"1" CTRL+"," CTRL+"+" SHIFT+TAB APPS`;

export const EVERY_KEY = [
  ...KEYS.map((key) => `${VIRTUAL_KEYS[key]}`),
  ...['ctrl shift 36', 'ctrl alt 65', 'ctrl 49', 'ctrl 188', 'ctrl shift 187', 'shift 9', '93'],
];

export async function keysPressed(program: Program) {
  await program.send('state');
  return program
    .reports('key')
    .filter(({ id, key }) => id === CANVAS && !MODIFIER_CODES.includes(key as number))
    .map((report) => [...['ctrl', 'shift', 'alt'].filter((name) => report[name]), report.key].join(' '));
}

// Hot key boxes. The keys are not pressed, as they may be a shortcut of the program or of the desktop.
import { AutomationError } from '../../desktop/automation';
import { NAMED_KEYS, type Modifier } from '../../desktop/keys';
import { parentOf } from '../attributes';
import { ask } from '../automation/ask';
import { isWine } from '../automation/wine';
import { GetDlgCtrlID } from '../bindings/user32';
import { MapVirtualKeyExW, WM_COMMAND } from '../bindings/user32-input';
import { foregroundLayout, VIRTUAL_KEYS, virtualKeyOf } from '../virtual-keys';
import { feed, type ValueControl } from './value-control';

const HKM_SETHOTKEY = 0x401;
const HKM_GETHOTKEY = 0x402;
const HOTKEYF_EXT = 0x8;
const EN_CHANGE = 0x300;
const MAPVK_VK_TO_CHAR = 2;
const FLAGS = new Map<Modifier, number>([
  ['CTRL', 0x2],
  ['ALT', 0x4],
  ['SHIFT', 0x1],
]);
/** Without their flag, Windows takes these for the keys of the number pad. Wine never sets it. */
const EXTENDED = /^(?:UP|DOWN|LEFT|RIGHT|HOME|END|PAGEUP|PAGEDOWN|INSERT|DELETE|NUMPADDIVIDE)$/;

/** A key that scripts have no name for, such as a digit of the number pad, is its code. */
function nameOfKey(code: number): string {
  const named = NAMED_KEYS.find((name) => VIRTUAL_KEYS[name] === code);
  const typed = MapVirtualKeyExW(code, MAPVK_VK_TO_CHAR, foregroundLayout()) & 0xffff;
  const character = [code, typed]
    .map((unit) => String.fromCharCode(unit).toLowerCase())
    .find((one) => /\P{C}/u.test(one) && virtualKeyOf(one) === code);
  return named ?? character ?? `0x${code.toString(16).toUpperCase().padStart(2, '0')}`;
}

function wordOf(text: string): number {
  if (text === '') return 0;
  const parts = text.split(/\+(?=.)/);
  const key = parts.pop() ?? '';
  const code = key.startsWith('0x') ? Number(key) : virtualKeyOf(key);
  if (code === null) throw new AutomationError(`The program's keyboard layout has no key for "${key}".`);
  if (parts.includes('WIN')) throw new AutomationError('A hot key box does not take WIN.');
  const flags = [...FLAGS].reduce((sum, [name, flag]) => sum | (parts.includes(name) ? flag : 0), 0);
  return ((flags | (EXTENDED.test(key) && !isWine() ? HOTKEYF_EXT : 0)) << 8) | code;
}

export const hotKey: ValueControl = {
  read(control) {
    const word = ask(control, HKM_GETHOTKEY);
    const held = [...FLAGS].flatMap(([name, flag]) => ((word >> 8) & flag ? name : []));
    return { type: 'keys', text: word & 0xff ? [...held, nameOfKey(word & 0xff)].join('+') : '' };
  },
  write(control, text, receipt) {
    ask(control, HKM_SETHOTKEY, wordOf(text));
    const change = (EN_CHANGE << 16) | (GetDlgCtrlID(control) & 0xffff);
    feed(receipt, control, parentOf(control), [WM_COMMAND, change, control]);
  },
};

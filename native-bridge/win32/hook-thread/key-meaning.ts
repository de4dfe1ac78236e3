// What a key press means on the layout of the window in front.
import { UNKNOWN_CHARACTER, type KeyInput } from '../../desktop/input-watching';
import { MODIFIERS, NAMED_KEYS } from '../../desktop/keys';
import { isWine } from '../automation/wine';
import { GetAsyncKeyState, VkKeyScanExW, type KeyboardHookData } from '../bindings/user32-hooks';
import { GetKeyState } from '../bindings/user32-input';
import { foregroundLayout, isModifierDown, MODIFIER_KEYS, textOfKey, VIRTUAL_KEYS } from '../virtual-keys';

export type KeyMeaning = Pick<KeyInput, 'chord' | 'text' | 'dead'>;

const VK_CAPITAL = 0x14;
const VK_RMENU = 0xa5;
/** Injected by on-screen keyboards and password managers, with a UTF-16 unit as its scan code. */
const VK_PACKET = 0xe7;
/** Wine sends it for a character that X11 composed, in place of the dead key and the letter. */
const VK_NONAME = 0xfc;
/** Wine gives these to the keys that Windows has no name for. */
const SPARE_KEYS = { first: 0xba, last: 0xf5 };
const RIGHT_ALT_SCAN_CODE = 0x38;
const CTRL_AND_ALT = 0x600;
/** What layouts put on their third level. */
const THIRD_LEVEL = '@€{[]}\\~|#²³µ£§¤¦¬^`°ąćęłńóśźżáéíúäöüßñç';

const KEY_NAMES = new Map(NAMED_KEYS.map((name) => [VIRTUAL_KEYS[name], name]));
const TYPING_KEYS = /^(SPACE|NUMPAD.*)$/;

function translate(key: KeyboardHookData, held: number[]): { text: string; dead: boolean } {
  const locks = GetKeyState(VK_CAPITAL) & 1 ? [VK_CAPITAL] : [];
  const { text, dead } = textOfKey(key, held, locks, foregroundLayout());
  return { text: text.replace(/\p{Cc}/gu, ''), dead };
}

/** Wine knows that AltGr is held only inside the process that has the focus, so it is asked the other way. */
function thirdLevelOf(virtualKey: number): string {
  const layout = foregroundLayout();
  return (
    [...THIRD_LEVEL].find((one) => VkKeyScanExW(one.charCodeAt(0), layout) === (CTRL_AND_ALT | virtualKey)) ??
    ''
  );
}

function typed(text: string, dead: boolean = false): KeyMeaning {
  return { chord: { modifiers: [], key: text === ' ' ? 'SPACE' : text.toLowerCase() }, text, dead };
}

/**
 * To Wine, AltGr is no modifier but a spare key that types nothing. It has the right Alt key's scan code only in a
 * program that started under another layout.
 */
export function isWinesAltGr(key: KeyboardHookData): boolean {
  if (!isWine() || key.vkCode === VK_PACKET) return false;
  if ((key.scanCode & 0xff) === RIGHT_ALT_SCAN_CODE) return true;
  return key.vkCode >= SPARE_KEYS.first && key.vkCode <= SPARE_KEYS.last && translate(key, []).text === '';
}

/** Null for a key that a script has no name for, such as Caps Lock. `altGr`: Wine's own key for it is held. */
export function meaningOf(key: KeyboardHookData, altGr: boolean): KeyMeaning | null {
  if (key.vkCode === VK_PACKET) {
    const unit = String.fromCharCode(key.scanCode);
    return /\p{Cc}/u.test(unit) ? null : typed(unit);
  }
  if (key.vkCode === VK_NONAME) return isWine() ? typed(UNKNOWN_CHARACTER) : null;
  const modifiers = MODIFIERS.filter(isModifierDown);
  const name = KEY_NAMES.get(key.vkCode);
  const commands = modifiers.filter((modifier) => modifier !== 'SHIFT').join('+');
  if (!name || TYPING_KEYS.test(name)) {
    const third =
      altGr || (commands === 'ALT' && GetAsyncKeyState(VK_RMENU) < 0) ? thirdLevelOf(key.vkCode) : '';
    if (third !== '') return typed(third);
    if (commands === '' || commands === 'CTRL+ALT') {
      const { text, dead } = translate(
        key,
        modifiers.map((modifier) => MODIFIER_KEYS[modifier]),
      );
      if (text !== '') return typed(text, dead);
    }
  }
  const letter = String.fromCharCode(key.vkCode);
  const plain = name ?? (/[A-Z0-9]/.test(letter) ? letter : translate(key, []).text).toLowerCase();
  return plain === '' ? null : { chord: { modifiers, key: plain }, text: '', dead: false };
}

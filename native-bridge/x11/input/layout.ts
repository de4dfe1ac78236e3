// What each key types. libxkbcommon reads the server's layout, and knows its levels and groups as toolkits do.
import { AutomationError } from '../../desktop/automation';
import { dll } from '../../ffi/dll';
import type { Connection } from '../protocol/connection';
import type { Pointer } from '../protocol/native';
import { ALT_GR, isKeypad, KEYSYMS } from './keysyms';

const common = dll('libxkbcommon.so.0');
const forX11 = dll('libxkbcommon-x11.so.0');

const newContext = common.fn<(flags: number) => Pointer>('void *xkb_context_new(int)');
const freeContext = common.fn<(context: Pointer) => void>('void xkb_context_unref(void *)');
const freeKeymap = common.fn<(keymap: Pointer) => void>('void xkb_keymap_unref(void *)');
const newState = common.fn<(keymap: Pointer) => Pointer>('void *xkb_state_new(void *)');
const freeState = common.fn<(state: Pointer) => void>('void xkb_state_unref(void *)');
const setState = common.fn<(state: Pointer, ...modifiersAndGroups: number[]) => number>(
  'int xkb_state_update_mask(void *, uint32_t, uint32_t, uint32_t, uint32_t, uint32_t, uint32_t)',
);
const updateKey = common.fn<(state: Pointer, keycode: number, down: number) => number>(
  'int xkb_state_update_key(void *, uint32_t, int)',
);
const modifiersOf = common.fn<(state: Pointer, components: number) => number>(
  'uint32_t xkb_state_serialize_mods(void *, int)',
);
const keysymOf = common.fn<(state: Pointer, keycode: number) => number>(
  'uint32_t xkb_state_key_get_one_sym(void *, uint32_t)',
);
const codePointOf = common.fn<(keysym: number) => number>('uint32_t xkb_keysym_to_utf32(uint32_t)');
const useXkb = forX11.fn<
  (link: Pointer, major: number, minor: number, flags: number, ...out: null[]) => number
>('int xkb_x11_setup_xkb_extension(void *, uint16_t, uint16_t, int, void *, void *, void *, void *)');
const coreKeyboard = forX11.fn<(link: Pointer) => number>(
  'int32_t xkb_x11_get_core_keyboard_device_id(void *)',
);
const readKeymap = forX11.fn<
  (context: Pointer, link: Pointer, device: number, flags: number) => Pointer | null
>('void *xkb_x11_keymap_new_from_device(void *, void *, int32_t, int)');

const NO_FILES_OR_ENVIRONMENT = 3;
const DEPRESSED = 1;
/** Later keys are on few keyboards, and some programs do not know them. */
const LAST_USUAL_KEYCODE = 135;
export const CORE_KEYBOARD = 0x100;

/** A key, with the modifier keys to hold for it. */
export interface Keystroke {
  keycode: number;
  held: number[];
}

/** Empty for a key that types nothing. */
export function textOfKeysym(keysym: number): string {
  const text = String.fromCodePoint(codePointOf(keysym));
  return /\p{Cc}/u.test(text) ? '' : text;
}

/** The keyboard layout as it was when this was made. A `state` is modifiers and group as key events have them. */
export class Layout {
  private readonly keymap: Pointer;
  private readonly state: Pointer;

  constructor(private readonly x: Connection) {
    if (!forX11.has('xkb_x11_setup_xkb_extension')) {
      throw new AutomationError(
        'The keyboard layout cannot be read without libxkbcommon-x11. On Debian or Ubuntu: sudo apt-get install libxkbcommon-x11-0',
      );
    }
    const { link } = x;
    const context = newContext(NO_FILES_OR_ENVIRONMENT);
    const hasXkb = link && useXkb(link, 1, 0, 0, null, null, null, null);
    const keymap = hasXkb ? readKeymap(context, link, coreKeyboard(link), 0) : null;
    freeContext(context);
    if (!keymap) throw new AutomationError('The X server does not tell its keyboard layout.');
    this.keymap = keymap;
    this.state = newState(keymap);
  }

  keysym(keycode: number, state: number): number {
    setState(this.state, state & 0xff, 0, 0, 0, 0, (state >> 13) & 3);
    return keysymOf(this.state, keycode);
  }

  /** The key that gives a keysym with no modifier held. */
  keycodeOf(keysym: number, state = 0): number | undefined {
    const { first, last } = this.x.keycodes;
    for (let keycode = first; keycode <= last; keycode++)
      if (this.keysym(keycode, state) === keysym) return keycode;
    return undefined;
  }

  /** The simplest way to type each character that the layout has. */
  characters(state: number): Map<string, Keystroke> {
    const [shift, altGr] = [this.keycodeOf(KEYSYMS.SHIFT, state), this.keycodeOf(ALT_GR, state)];
    const found = new Map<string, Keystroke>();
    for (const held of [[], [shift], [altGr], [altGr, shift]]) {
      if (!held.every((keycode) => keycode !== undefined)) continue;
      const heldState = state | this.bitsOf(held);
      for (let keycode = this.x.keycodes.first; keycode <= LAST_USUAL_KEYCODE; keycode++) {
        const keysym = this.keysym(keycode, heldState);
        const text = isKeypad(keysym) ? '' : textOfKeysym(keysym);
        if (text !== '' && !found.has(text)) found.set(text, { keycode, held });
      }
    }
    return found;
  }

  dispose(): void {
    freeState(this.state);
    freeKeymap(this.keymap);
  }

  private bitsOf(held: number[]): number {
    const state = newState(this.keymap);
    held.forEach((keycode) => updateKey(state, keycode, 1));
    const bits = modifiersOf(state, DEPRESSED);
    freeState(state);
    return bits;
  }
}

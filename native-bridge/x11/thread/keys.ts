import type { KeyInput } from '../../desktop/input-watching';
import { MODIFIERS, type Modifier } from '../../desktop/keys';
import { ACCENTS, MODIFIER_BITS, MODIFIER_OF_KEYSYM, nameOfKeysym, NUM_LOCK_BIT } from '../input/keysyms';
import { CORE_KEYBOARD, Layout, textOfKeysym } from '../input/layout';
import { pair, wordsIn, type Connection } from '../protocol/connection';

export type Key = Pick<KeyInput, 'chord' | 'text' | 'dead'>;

const XKB_SELECT_EVENTS = 1;
const NEW_KEYBOARD_AND_MAP = 0x3;
const EVERY_MAP_PART = 0xff;
const GROUP_BITS = 0x6000;
const GROUPS = [0, 0x2000, 0x4000, 0x6000];

export function modifiersIn(state: number): Modifier[] {
  return MODIFIERS.filter((modifier) => state & MODIFIER_BITS[modifier]);
}

/** Tells what the keys of a recording mean. */
export class KeyReader {
  private layout: Layout;
  private isStale = false;
  /** Programs that type for the user put a character on a key for a moment, too short to read the layout. */
  private readonly lent = new Map<number, number[]>();
  private isAltAlone = false;

  constructor(private readonly x: Connection) {
    this.layout = new Layout(x);
    const selection = [pair(CORE_KEYBOARD, NEW_KEYBOARD_AND_MAP), pair(0, NEW_KEYBOARD_AND_MAP)];
    x.send(x.extension('XKEYBOARD') ?? 0, XKB_SELECT_EVENTS, [
      ...selection,
      pair(EVERY_MAP_PART, EVERY_MAP_PART),
    ]);
  }

  layoutChanged(): void {
    this.isStale = true;
  }

  /** Takes a `ChangeKeyboardMapping` request. */
  remap(request: Buffer): void {
    const [count = 0, keycode = 0] = [request[1], request[4]];
    const keysyms = wordsIn(request.subarray(8));
    if (count !== 1) this.lent.clear();
    else if (keysyms[0] && keysyms.every((keysym) => keysym === keysyms[0])) this.lent.set(keycode, keysyms);
    else this.lent.delete(keycode);
  }

  /** Alt with a click is no tap of Alt. */
  noteButton(): void {
    this.isAltAlone = false;
  }

  /** Null for what is not reported. */
  read(keycode: number, state: number, down: boolean): Key | null {
    if (this.isStale) {
      const layout = new Layout(this.x);
      this.layout.dispose();
      [this.layout, this.isStale] = [layout, false];
    }
    const keysym =
      this.lent.get(keycode)?.[0] ??
      this.layout.keysym(keycode, state & ~MODIFIER_BITS.CTRL & ~MODIFIER_BITS.ALT);
    const modifiers = modifiersIn(state);
    const isAlt = MODIFIER_OF_KEYSYM[keysym] === 'ALT';
    const isTap = !down && isAlt && this.isAltAlone;
    this.isAltAlone = down && isAlt && modifiers.length === 0;
    if (isTap) return { chord: { modifiers: [], key: 'ALT' }, text: '', dead: false };
    if (!down) return null;

    const [name, accent] = [nameOfKeysym(keysym), ACCENTS[keysym]];
    const text = accent ?? textOfKeysym(keysym);
    if (!name && text === '') return null;
    const types = text !== '' && modifiers.every((modifier) => modifier === 'SHIFT');
    if (types) return { chord: { modifiers: [], key: name ?? text.toLowerCase() }, text, dead: !!accent };
    const key = name ?? this.shortcutKey(keycode, state) ?? text.toLowerCase();
    return { chord: { modifiers, key }, text: '', dead: false };
  }

  dispose(): void {
    this.layout.dispose();
  }

  /** Under a Cyrillic or Greek layout, a shortcut goes by the key's Latin letter in another group. */
  private shortcutKey(keycode: number, state: number): string | undefined {
    if (this.lent.has(keycode)) return undefined;
    const texts = [state & GROUP_BITS, ...GROUPS].map((group) =>
      textOfKeysym(this.layout.keysym(keycode, group | (state & NUM_LOCK_BIT))),
    );
    return texts.find((text) => /^[ -\u024f]$/.test(text)) ?? (texts[0] || undefined);
  }
}

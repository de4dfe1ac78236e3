// What keys do in the standard controls.
import type { KeyInput } from '../../native-bridge/desktop/input-watching';
import { printChord } from '../language/print';

const CHANGES_TEXT = /^(?:(?:CTRL\+|SHIFT\+)?(?:BACKSPACE|DELETE)|CTRL\+[vxz]|SHIFT\+INSERT)$/;
const MOVES_CARET = /^(?:(?:CTRL\+)?(?:SHIFT\+)?(?:LEFT|RIGHT|HOME|END)|CTRL\+a)$/;
const MOVES_CHOICE = /^(?:UP|DOWN|LEFT|RIGHT|HOME|END|PAGEUP|PAGEDOWN)$/;
const OPENS_LIST = /^(?:F4|ALT\+DOWN|ALT\+UP)$/;
const FOR_THE_WINDOW =
  /^(?:ALT\b.*|.*WIN\+.*|ESC|(?:CTRL\+)?(?:SHIFT\+)?(?:F[13-9]|F\d\d)|CTRL\+(?:SHIFT\+)?(?:TAB|[nopqsw]))$/;

/** Such as `CTRL+v`; empty for a key that types. */
export function nameOf({ chord, text }: KeyInput): string {
  return text === '' ? printChord(chord) : '';
}

export const changesText = (key: KeyInput): boolean => key.text !== '' || CHANGES_TEXT.test(nameOf(key));
export const movesCaret = (key: KeyInput): boolean => MOVES_CARET.test(nameOf(key));
export const movesChoice = (key: KeyInput): boolean => MOVES_CHOICE.test(nameOf(key));
export const opensList = (key: KeyInput): boolean => OPENS_LIST.test(nameOf(key));
export const isTab = (key: KeyInput): boolean => /^(?:SHIFT\+)?TAB$/.test(nameOf(key));

/** Whether it does the same whichever control has the focus. */
export const isForTheWindow = (key: KeyInput): boolean => FOR_THE_WINDOW.test(nameOf(key));

import type { StyleSet, StyleWord } from '../../desktop/window-facts';
import type { Handle } from '../../desktop/model';
import { WS_SYSMENU } from '../bindings/user32';
import { ES_PASSWORD, kindOf } from '../class-families';
import { CHANGE_TIMEOUT, refusal } from '../management/change';
import { send } from '../management/messaging';
import { requireStyles, setStyles, styles } from '../management/styles';
import { sendMessage } from '../messages';
import { className, contents } from '../text';
import { stylesOfClass } from './class-styles';
import { joined } from './style-table';
import { DIALOG_KEYS, EXTENDED, TITLE_BUTTONS, WINDOW } from './system-styles';

const WS_CHILD = 0x40000000;

/** This bit is what keeps Casement from reading a password, so Casement does not change it. */
function lockedBits(window: Handle, name: string): number {
  return kindOf(name, 0) === 'edit' || contents(window).state === 'password' ? ES_PASSWORD : 0;
}

export function styleSets(window: Handle): StyleSet[] | null {
  const name = className(window);
  const read = styles(window);
  if (!read) return null;
  const ofClass = stylesOfClass(name);
  // A child with a system menu is a document window, and has the buttons of a title bar.
  const isControl = (read.style & (WS_CHILD | WS_SYSMENU)) === WS_CHILD;
  const names = joined(WINDOW, isControl ? DIALOG_KEYS : TITLE_BUTTONS, ofClass?.own ?? joined());
  const sets: StyleSet[] = [
    { word: 'style', value: read.style, locked: lockedBits(window, name), ...names },
    { word: 'exStyle', value: read.exStyle, locked: 0, ...EXTENDED },
  ];
  const kept = ofClass?.kept ? sendMessage(window, ofClass.kept.get) : null;
  if (ofClass?.kept && kept !== null)
    sets.push({ word: 'controlStyle', value: kept >>> 0, locked: 0, ...ofClass.kept.table });
  return sets;
}

export function changeStyles(window: Handle, word: StyleWord, mask: number, value: number): void {
  const merged = (before: number): number => ((before & ~mask) | (value & mask)) >>> 0;
  const before = requireStyles(window);
  const name = className(window);
  if (word === 'style' && (merged(before.style) ^ before.style) & lockedBits(window, name))
    throw refusal('Casement leaves ES_PASSWORD as it is');
  if (word !== 'controlStyle') return setStyles(window, { [word]: merged(before[word]) });
  const kept = stylesOfClass(name)?.kept;
  if (!kept) throw refusal('its class has no such styles');
  const wanted = merged(Number(BigInt.asUintN(32, send(window, kept.get, 0, 0, CHANGE_TIMEOUT))));
  // A toolbar alone takes no mask.
  send(window, kept.set, kindOf(name, 0) === 'toolbar' ? 0 : mask, wanted, CHANGE_TIMEOUT);
}

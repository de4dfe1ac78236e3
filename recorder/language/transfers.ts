// The keys and commands that use the clipboard.
import type { Chord } from '../../native-bridge/desktop/keys';
import { printChord } from './print';

export type Transfer = 'copy' | 'cut' | 'paste';

const CHORDS: Record<string, Transfer> = {
  'CTRL+c': 'copy',
  'CTRL+INSERT': 'copy',
  'CTRL+x': 'cut',
  'SHIFT+DELETE': 'cut',
  'CTRL+v': 'paste',
  'SHIFT+INSERT': 'paste',
};

/** In English, German, French, Spanish, Italian, Portuguese and Dutch. */
const COMMANDS: [Transfer, RegExp][] = [
  ['copy', /^(?:copy|kopieren|copier|copiar|copia|kopiëren)$/i],
  ['cut', /^(?:cut|ausschneiden|couper|cortar|taglia|recortar|knippen)$/i],
  ['paste', /^(?:paste|einfügen|coller|pegar|incolla|colar|plakken)$/i],
];

export function transferByChord(chord: Chord): Transfer | undefined {
  return CHORDS[printChord(chord)];
}

/** For a menu item or a toolbar button, by its text as shown. */
export function transferByCommand(name: string): Transfer | undefined {
  return COMMANDS.find(([, pattern]) => pattern.test(name.trim()))?.[0];
}

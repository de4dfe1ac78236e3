import fc from 'fast-check';
import { quote } from '../../language/print';

// prettier-ignore
const TRAPS = [
  ...'"\'`;:$@%#&^+!~{}()[]\\/* \t_,.|<>=aZ0', '::', ' ;', '*/', '/*', '#>', '<#', "'@", '"""', '$(exit)', '\\u0041',
  '#cs', '#requires', ' _', '‘', '’', '‚', '‛', '“', '”', '\u0085', '\u2028', '\u2029', '\u202e', '\ufeff', '\u00a0',
  '\x1a', '\x1b', '\x7f', '\f', 'é', 'Ж', '保', '🍒',
];

/** The same texts at every run. None has a line break, which a script's string cannot hold. */
export function hostileTexts(count: number): string[] {
  const texts = fc
    .array(fc.constantFrom(...TRAPS), { minLength: 1, maxLength: 12 })
    .map((pieces) => pieces.join(''));
  return [...TRAPS, 'x"'.repeat(3000), ...fc.sample(texts, { numRuns: count, seed: 5 })];
}

/** Logs each text, which also stands in a comment before it and in one after it. */
export function hostileScript(texts: string[]): string {
  return texts.map((text) => `//${text}\nLogInfo ${quote(text)} //${text}`).join('\n');
}

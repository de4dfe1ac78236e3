import { closestWord } from '../language/spelling';

const MOST_OFFERED = 3;

/** A few of the texts, the one most like `wanted` first. */
export function nearestTexts(wanted: string, texts: string[]): string[] {
  return [...new Set([closestWord(wanted, texts) ?? [], texts].flat())].slice(0, MOST_OFFERED);
}

import { closest, likeness } from '../selectors/explain-miss';

/** A few of the texts, the one most like `wanted` first. */
export function nearestTexts(wanted: string, texts: string[]): string[] {
  return closest([...new Set(texts)], (text) => likeness(wanted, text));
}

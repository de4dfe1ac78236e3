import type { TreeItem } from './window-tree';

interface Word {
  text: string;
  /** What it means as an ID, a handle or a process ID. */
  number: number | null;
}

export interface SearchResult {
  matches: Set<TreeItem>;
  /** The items that have a match somewhere below them. */
  above: Set<TreeItem>;
}

/** One bit for each word. */
const MOST_WORDS = 30;

/**
 * An item matches when it has one of the words and, with its ancestors, all of them: so `notepad edit`
 * finds Notepad's edit boxes. Null for an empty query.
 */
export function search(
  roots: TreeItem[],
  query: string,
  isShown: (item: TreeItem) => boolean,
): SearchResult | null {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean).slice(0, MOST_WORDS).map(readWord);
  if (words.length === 0) return null;
  const all = (1 << words.length) - 1;
  const result: SearchResult = { matches: new Set(), above: new Set() };

  function visit(item: TreeItem, inherited: number): boolean {
    if (!isShown(item)) return false;
    const own = wordsIn(item, words);
    const matches = own !== 0 && (own | inherited) === all;
    let below = false;
    for (const child of item.children) below = visit(child, own | inherited) || below;
    if (matches) result.matches.add(item);
    if (below) result.above.add(item);
    return matches || below;
  }

  for (const root of roots) visit(root, 0);
  return result;
}

function readWord(text: string): Word {
  // Other spies print handles as eight hex digits with no prefix.
  if (/^(0x[\da-f]+|0[\da-f]{7})$/.test(text)) return { text, number: parseInt(text, 16) };
  return { text, number: /^\d+$/.test(text) ? Number(text) : null };
}

function wordsIn(item: TreeItem, words: Word[]): number {
  const text = searchedText(item);
  let found = 0;
  words.forEach((word, index) => {
    if (text.includes(word.text) || hasNumber(item, word.number)) found |= 1 << index;
  });
  return found;
}

function searchedText(item: TreeItem): string {
  if (item.type === 'process') return item.name.toLowerCase();
  const { text, className } = item.info;
  const shown = text.includes('&') ? text.replace(/&(.)/g, '$1') : '';
  return `${text} ${shown} ${className}`.toLowerCase();
}

function hasNumber(item: TreeItem, number: number | null): boolean {
  if (item.type === 'process') return item.pid === number;
  return item.info.handle === number || (item.type === 'control' && item.info.controlId === number);
}

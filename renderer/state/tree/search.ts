import type { TreeItem } from './window-tree';

interface Word {
  text: string;
  /** What it means as an ID, a handle or a process ID. */
  number: number | null;
}

/** An item that matches, or has a match somewhere below it. */
export interface Found {
  item: TreeItem;
  matched: boolean;
  below: Found[];
}

export interface SearchResult {
  found: Found[];
  matches: number;
}

/** One bit for each word. */
const MOST_WORDS = 30;
const NONE: Found[] = [];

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
  let matches = 0;

  function visit(items: TreeItem[], inherited: number): Found[] {
    const found: Found[] = [];
    for (const item of items) {
      if (!isShown(item)) continue;
      const own = wordsIn(item, words);
      const matched = own !== 0 && (own | inherited) === all;
      const below = item.children.length > 0 ? visit(item.children, own | inherited) : NONE;
      if (matched) matches++;
      if (matched || below.length > 0) found.push({ item, matched, below });
    }
    return found;
  }

  const found = visit(roots, 0);
  return { found, matches };
}

function readWord(text: string): Word {
  // Other spies print handles as eight hex digits with no prefix.
  if (/^(0x[\da-f]+|0[\da-f]{7})$/.test(text)) return { text, number: parseInt(text, 16) };
  return { text, number: /^\d+$/.test(text) ? Number(text) : null };
}

function wordsIn(item: TreeItem, words: Word[]): number {
  const text = item.type === 'control' ? (item.searched ??= searchedText(item)) : searchedText(item);
  let found = 0;
  let bit = 1;
  for (const word of words) {
    if (text.includes(word.text) || (word.number !== null && hasNumber(item, word.number))) found |= bit;
    bit <<= 1;
  }
  return found;
}

function searchedText(item: TreeItem): string {
  if (item.type === 'process') return item.name.toLowerCase();
  const { className, element } = item.info;
  const text = element?.name ?? item.info.text;
  const shown = text.includes('&') ? text.replace(/&(.)/g, '$1') : '';
  return `${text} ${shown} ${className}`.toLowerCase();
}

function hasNumber(item: TreeItem, number: number): boolean {
  if (item.type === 'process') return item.pid === number;
  return item.info.handle === number || (item.type === 'control' && item.info.controlId === number);
}

// A list knows a row only by its place, which changes when rows are added, removed or sorted. So a row is known
// here by its texts, and where these leave any doubt it counts as gone.
import { range } from './piece';
import { Recent } from './recent';

/** A list at one moment. A row's first text is its name. */
export interface Rows {
  total: number;
  names(indexes: number[]): string[];
  texts(indexes: number[]): string[][];
}

export interface SeenRow {
  index: number;
  texts: string[];
}

interface Track extends SeenRow {
  key: string;
  /** How many rows the list had. */
  total: number;
  /** Another row was seen with the same name, or with all the same texts. */
  hasNamesake: boolean;
  hasTwin: boolean;
}

/** How many rows away one is looked for: when it is asked for, and in passing while a list is read. */
const FAR = 2500;
const NEAR = 100;
const MOST_NAMESAKES = 200;
const MOST_TRACKS = 5000;

let lastKey = 0;

const nameOf = ({ texts }: SeenRow): string => texts[0] ?? '';

function areSame(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((text, at) => text === b[at]);
}

function isMostlySame(a: string[], b: string[]): boolean {
  return a.filter((text, at) => text === b[at]).length * 2 > a.length;
}

function isInPlace(track: Track, row: SeenRow, total: number): boolean {
  if (!areSame(track.texts, row.texts)) return false;
  if (track.hasTwin) return row.index === track.index && total === track.total;
  return row.index === track.index || row.index === track.index + total - track.total;
}

function rowsAt(rows: Rows, indexes: number[]): SeenRow[] {
  const texts = rows.texts(indexes);
  return indexes.map((index, at) => ({ index, texts: texts[at] ?? [] }));
}

function search(track: Track, rows: Rows, reach: number): SeenRow | undefined {
  const { total } = rows;
  const around = range(Math.max(track.index - reach, 0), Math.min(track.index + reach, total));
  const names = rows.names(around);
  const indexes = around.filter((_, at) => names[at] === nameOf(track));
  const distance = (index: number): number => Math.abs(index - track.index);
  const namesakes = rowsAt(rows, indexes.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_NAMESAKES));
  const alike = namesakes.filter(({ texts }) => areSame(texts, track.texts));
  if (alike.length > 0) return alike.length === 1 && !track.hasTwin ? alike[0] : undefined;
  // Its other cells have changed, or it has gone and left a namesake behind.
  if (namesakes.length === 1 && nameOf(track) !== '' && !track.hasNamesake && total >= track.total)
    return namesakes[0];
  return namesakes.find(
    ({ index, texts }) => index === track.index && total === track.total && isMostlySame(texts, track.texts),
  );
}

function groupsOf<T>(all: Iterable<T>, keyOf: (one: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const one of all) {
    const group = groups.get(keyOf(one));
    if (group) group.push(one);
    else groups.set(keyOf(one), [one]);
  }
  return groups;
}

/** For one list. */
export class RowTracker {
  private readonly tracks = new Recent<string, Track>(MOST_TRACKS);

  /** A key for each of these rows: the one that it had before, if it can be told. */
  keysOf(seen: SeenRow[], rows: Rows): string[] {
    const [known, peers] = [groupsOf(this.tracks.values(), nameOf), groupsOf(seen, nameOf)];
    const taken = new Set<Track>();
    const take = (row: SeenRow, isIt: (track: Track) => boolean): Track | undefined => {
      const track = known.get(nameOf(row))?.findLast((one) => !taken.has(one) && isIt(one));
      if (track) taken.add(track);
      return track;
    };
    const mayBe = (track: Track, row: SeenRow): boolean =>
      !track.hasNamesake || track.index === row.index || (!track.hasTwin && areSame(track.texts, row.texts));
    const inPlace = seen.map((row) => take(row, (track) => isInPlace(track, row, rows.total)));
    return seen.map((row, at) => {
      const old =
        inPlace[at] ??
        take(row, (track) => mayBe(track, row) && search(track, rows, NEAR)?.index === row.index);
      const others = (peers.get(nameOf(row)) ?? []).filter((other) => other !== row);
      const key = old?.key ?? String(++lastKey);
      const hasNamesake = old?.hasNamesake === true || others.length > 0;
      const hasTwin = old?.hasTwin === true || others.some(({ texts }) => areSame(texts, row.texts));
      return this.tracks.set(key, { ...row, key, total: rows.total, hasNamesake, hasTwin }).key;
    });
  }

  /** Where that row is now; null when it is gone. */
  follow(key: string, rows: Rows): SeenRow | null {
    const track = this.tracks.get(key);
    if (!track) return null;
    const { total } = rows;
    const likely = [...new Set([track.index, track.index + total - track.total])].filter(
      (index) => index >= 0 && index < total,
    );
    const row = rowsAt(rows, likely).find((one) => isInPlace(track, one, total)) ?? search(track, rows, FAR);
    if (row) this.tracks.set(key, { ...track, ...row, total });
    return row ?? null;
  }
}

import type { ItemSearch } from '../../desktop/elements';
import { range } from './piece';

const LONGEST_SEARCH = 20_000;
const ROWS_AT_ONCE = 350;
/** A search that ran out of time goes on where it stopped, if it is asked for again within this long. */
const RESUMES_WITHIN = 2000;

export function deadlineOf({ milliseconds = LONGEST_SEARCH }: ItemSearch): number {
  return performance.now() + milliseconds;
}

/** Searches one list's rows, a column at a time. */
export class RowSearch {
  private unfinished: { subject: string; texts: string[]; at: number } | null = null;

  /** The indexes of those that pass. */
  run(
    search: ItemSearch,
    total: number,
    textsAt: (indexes: number[]) => string[],
  ): { indexes: number[]; cut: boolean } {
    const deadline = deadlineOf(search);
    const subject = JSON.stringify([search.column, total]);
    const last = this.unfinished;
    const texts = last?.subject === subject && performance.now() - last.at < RESUMES_WITHIN ? last.texts : [];
    const readBefore = texts.length;
    this.unfinished = null;
    const indexes: number[] = [];
    for (let index = 0; index < total && indexes.length < search.most; index++) {
      if (index === texts.length) {
        if (index > readBefore && performance.now() > deadline) {
          this.unfinished = { subject, texts, at: performance.now() };
          return { indexes, cut: true };
        }
        texts.push(...textsAt(range(index, Math.min(index + ROWS_AT_ONCE, total))));
      }
      if (search.passes(texts[index] ?? '')) indexes.push(index);
    }
    return { indexes, cut: false };
  }
}

import { create } from 'zustand';
import type { LogEntry, RunResult } from '../../recorder/contract/run';

export interface LogRow extends Omit<LogEntry, 'level'> {
  id: number;
  /** An outcome is the level of the row that ends a run. */
  level: LogEntry['level'] | RunResult['outcome'];
  picture?: RunResult['picture'];
}

export interface Log {
  rows: LogRow[];
  dropped: number;
}

export const MOST_ROWS = 1000;
const MOST_CHARACTERS = 2000;
const BATCH_TIME = 50;

export const useLog = create<Log>(() => ({ rows: [], dropped: 0 }));

let nextId = 0;
let pending: LogRow[] = [];

/** Over the limit the oldest rows go, errors last of all: a long run must not push its failure out. */
function bounded(rows: LogRow[]): LogRow[] {
  if (rows.length <= MOST_ROWS) return rows;
  const older = rows.slice(0, -MOST_ROWS / 2);
  const byWorth = [
    ...older.filter((row) => row.level !== 'error'),
    ...older.filter((row) => row.level === 'error'),
  ];
  const gone = new Set(byWorth.slice(0, rows.length - MOST_ROWS));
  return rows.filter((row) => !gone.has(row));
}

export function flushLog(): void {
  if (pending.length === 0) return;
  const { rows, dropped } = useLog.getState();
  const all = [...rows, ...pending];
  const kept = bounded(all);
  pending = [];
  useLog.setState({ rows: kept, dropped: dropped + all.length - kept.length });
}

/** Rows show in batches, so that a fast script costs few renders. */
export function addToLog(row: Omit<LogRow, 'id'>): void {
  const text = row.text.length > MOST_CHARACTERS ? `${row.text.slice(0, MOST_CHARACTERS)}…` : row.text;
  if (pending.push({ ...row, text, id: nextId++ }) === 1) setTimeout(flushLog, BATCH_TIME);
}

export function clearLog(): void {
  pending = [];
  useLog.setState({ rows: [], dropped: 0 });
}

export function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(2);
}

export function logAsText(rows: LogRow[]): string {
  return rows
    .flatMap(({ elapsed, line, level, text, explanation }) => [
      [seconds(elapsed), line ?? '', level, text].join('\t'),
      ...(explanation ? [`\t\t\t${explanation.reason}`] : []),
      ...(explanation?.nearest ?? []).map(({ source, description }) => `\t\t\t${source}  // ${description}`),
    ])
    .join('\n');
}

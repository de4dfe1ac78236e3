import { copyAndTell } from '../../state/toast';

/** As a spreadsheet takes it: a line for each row, with tabs between its cells. */
export function copyRows(rows: string[][], what: string): void {
  const lines = rows.map((cells) => cells.map((cell) => cell.replace(/\p{Cc}+/gu, ' ')).join('\t'));
  copyAndTell(lines.join('\n'), what);
}

import { api } from '../../state/api';
import { showError, toast } from '../../state/toast';

/** As a spreadsheet takes it: a line for each row, with tabs between its cells. */
export function copyRows(rows: string[][], what: string): void {
  const lines = rows.map((cells) => cells.map((cell) => cell.replace(/\p{Cc}+/gu, ' ')).join('\t'));
  api.copyText(lines.join('\n')).then(() => toast(`Copied ${what}.`), showError);
}

// The message after a copy or a save. The lists of notes may be out of sight, so it carries the first.
import type { Remark } from '../../recorder/export/copy-as';
import { counted } from '../ui/numbers';

export function withRemarks(outcome: string, [first, ...rest]: Remark[]): string {
  if (!first) return outcome;
  const place = first.span ? `Line ${first.span.line}: ` : '';
  const more = rest.length > 0 ? `\nThe list has ${counted(rest.length, 'more note')}.` : '';
  return `${outcome}\n${place}${first.message} ${first.remedy}${more}`;
}

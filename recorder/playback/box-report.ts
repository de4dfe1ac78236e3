// What to tell the user about a box that did not take a text.
import type { Box } from '../../native-bridge/desktop/feedback';
import { quote } from '../language/print';
import type { RunContext } from './context';
import { StepError } from './errors';

const LONGEST_QUOTE = 200;

/** Another program's text, for a message. Masked before it is cut, or the start of a secret could be left. */
export function quoteShown({ report }: RunContext, text: string): string {
  const shown = report.mask(text);
  return quote(shown.length > LONGEST_QUOTE ? `${shown.slice(0, LONGEST_QUOTE)}…` : shown);
}

function causeOf(box: Partial<Box>, text: string): string {
  if (box.readOnly) return ' It is read-only.';
  if (box.digitsOnly && /\D/.test(text)) return ' It takes digits only.';
  if (box.limit && (box.length ?? 0) >= box.limit) return ` It takes at most ${box.limit} characters.`;
  if (box.takes === 'nothing') return ' It takes no characters. Use SetValue.';
  if (box.takes === 'date')
    return ' A date picker takes one number at a time, with RIGHT between them. Use SetValue.';
  return '';
}

/** What is left of a secret is never shown, however short it is. */
export function notTaken(run: RunContext, box: Partial<Box>, text: string, secret: boolean): StepError {
  const cause = causeOf(box, text);
  if (secret) return new StepError(`The box did not take the whole secret.${cause}`);
  if (typeof box.text !== 'string')
    return new StepError(`The password box did not take the whole text.${cause}`);
  const held = box.text === '' ? 'is empty' : `holds ${quoteShown(run, box.text)}`;
  return new StepError(`The box did not take ${quoteShown(run, text)}: it ${held}.${cause}`);
}

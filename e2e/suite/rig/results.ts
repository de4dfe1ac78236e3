import type { Measurement } from '../../bench/measurement';

export interface Result {
  name: string;
  /** It passed wrongly when `casement run` ended with 0 and the program's state was not the expected one. */
  outcome: 'replayed' | 'failed' | 'passed wrongly' | 'skipped';
  reason?: string;
  script: string;
  steps: number;
  bare: number;
}

/** Under 3%, as a goal is the highest value that passes. */
const MOST_BARE_PERCENT = 2.99;

export function resultLine({ name, outcome, reason, steps, bare }: Result): string {
  const counts = steps > 0 ? `; ${steps} ${steps === 1 ? 'step' : 'steps'}, ${bare} bare` : '';
  const why = reason ? `\n      ${reason.slice(0, 600).replaceAll('\n', '\n      ')}` : '';
  return `    ${name}: ${outcome}${counts}${why}`;
}

export function figuresOf(results: Result[]): Measurement[] {
  const named = (outcome: Result['outcome']) =>
    results.filter((one) => one.outcome === outcome).map(({ name }) => name);
  const sum = (field: 'steps' | 'bare') => results.reduce((total, one) => total + one[field], 0);
  const [skipped, replayed, wrong] = [
    named('skipped').length,
    named('replayed').length,
    named('passed wrongly'),
  ];
  const tried = results.length - skipped;
  return [
    {
      name: 'Tasks that did not replay',
      value: tried - replayed,
      unit: '',
      goal: 0,
      detail: `${replayed} of ${tried} replayed, ${skipped} skipped`,
    },
    { name: 'Tasks that passed wrongly', value: wrong.length, unit: '', goal: 0, detail: wrong.join(', ') },
    {
      name: 'Steps that are bare positions',
      value: (100 * sum('bare')) / (sum('steps') || 1),
      unit: '%',
      goal: MOST_BARE_PERCENT,
      detail: `${sum('bare')} of ${sum('steps')}`,
    },
  ];
}

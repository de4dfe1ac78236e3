// Readers for the values that several subcommands take.
import { InvalidArgumentError } from 'commander';
import { compilePattern } from '../recorder/language/regex';

export function regexArgument(source: string): string {
  const compiled = compilePattern(source);
  if ('problem' in compiled) throw new InvalidArgumentError(compiled.problem);
  return source;
}

export function coordinateArgument(text: string): number {
  if (!/^[-+]?\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number of pixels.');
  return Number(text);
}

/** The longest delay that a timer takes. */
export const LONGEST_TIME = 2 ** 31 - 1;

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

import type { NamedValue, StyleChoice } from '../../desktop/window-facts';

export interface StyleTable {
  flags: NamedValue[];
  choices: StyleChoice[];
}

type Values = Record<string, number>;

/** Each choice lists values that exclude each other; its mask is all the bits that they use. */
export function table(prefix: string, flags: Values, ...choices: Values[]): StyleTable {
  const named = (values: Values): NamedValue[] =>
    Object.entries(values).map(([name, value]) => ({ name: prefix + name, value }));
  return {
    flags: named(flags),
    choices: choices.map((options) => ({
      mask: Object.values(options).reduce((mask, value) => (mask | value) >>> 0),
      options: named(options).sort((a, b) => a.value - b.value),
    })),
  };
}

export function joined(...tables: StyleTable[]): StyleTable {
  return { flags: tables.flatMap(({ flags }) => flags), choices: tables.flatMap(({ choices }) => choices) };
}

import type { Runner } from './runner';

export const autoit: Runner = {
  target: 'autoit',
  title: 'autoit',
  absence: 'it has no runner',
  command: async () => ({ args: [] }),
};

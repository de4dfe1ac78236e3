import type { Runner } from './runner';

export const pywinauto: Runner = {
  target: 'pywinauto',
  title: 'pywinauto',
  absence: 'it has no runner',
  command: async () => ({ args: [] }),
};

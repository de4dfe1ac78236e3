import type { Runner } from './runner';

export const powershell: Runner = {
  target: 'powershell',
  title: 'powershell',
  absence: 'it has no runner',
  command: async () => ({ args: [] }),
};

import type { Runner } from './runner';

export const libreautomate: Runner = {
  target: 'libreautomate',
  title: 'libreautomate',
  absence: 'it has no runner',
  command: async () => ({ args: [] }),
};

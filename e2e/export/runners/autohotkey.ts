import { toWindowsPath } from '../../../native-bridge/install';
import { unlessSet, type Runner } from './runner';

export const autohotkey: Runner = {
  target: 'autohotkey',
  title: 'AutoHotkey',
  absence: unlessSet('AUTOHOTKEY_EXE'),
  command: async (file) => ({
    args: [toWindowsPath(process.env.AUTOHOTKEY_EXE!), '/ErrorStdOut', toWindowsPath(file)],
  }),
};

// conda-forge's Python for Windows, with the best pywinauto that this machine can have.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { toWindowsPath } from '../../../native-bridge/install';
import { condaPackages, HAS_MICROMAMBA } from '../../support/conda';
import type { Runner } from './runner';

const { PYWINAUTO_SOURCE } = process.env;
const PACKAGE = 'pywinauto=0.6.9';
const PYTHON = ['python=3.11', 'pywin32', 'six', 'libffi', 'libzlib', 'vc14_runtime'];
const OURS = path.resolve('e2e/export/pywinauto');

function isListed() {
  const channel = ['--override-channels', '--channel', 'conda-forge', '--platform', 'win-64'];
  const { stdout } = spawnSync('micromamba', ['search', '--json', ...channel, PACKAGE], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  return /"name": *"pywinauto"/.test(stdout ?? '');
}

// Asked once: the workers inherit the answer, and so give their tests the same titles.
const origin = PYWINAUTO_SOURCE
  ? 'source'
  : (process.env.PYWINAUTO_ORIGIN ??= HAS_MICROMAMBA && isListed() ? 'conda-forge' : 'stand-in');

export const IS_STAND_IN = origin === 'stand-in';

export const pywinauto: Runner = {
  target: 'pywinauto',
  title: IS_STAND_IN ? 'Python with a stand-in for pywinauto' : 'pywinauto',
  absence: HAS_MICROMAMBA ? null : 'it needs micromamba',
  cannotRun: (script) =>
    /\bSelectMenu\b/.test(script) ? 'Wine shows no menu to other programs.' : undefined,
  async command(file) {
    const home = (await condaPackages('win-64', origin === 'conda-forge' ? [...PYTHON, PACKAGE] : PYTHON))!;
    const library = IS_STAND_IN ? path.join(OURS, 'stand-in') : PYWINAUTO_SOURCE;
    const places = [path.join(OURS, 'site'), ...(library ? [library] : [])];
    return {
      args: [path.join(home, 'python.exe'), file].map(toWindowsPath),
      // Compiled modules are kept, but outside the checkouts.
      env: { PYTHONPATH: places.map(toWindowsPath).join(';'), PYTHONPYCACHEPREFIX: 'C:\\pycache' },
    };
  },
};

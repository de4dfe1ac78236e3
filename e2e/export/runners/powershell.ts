import path from 'node:path';
import { toWindowsPath } from '../../../native-bridge/install';
import { compileProgram } from '../../support/compile';
import { condaPackages, HAS_MICROMAMBA } from '../../support/conda';
import type { Runner } from './runner';

const { POWERSHELL_EXE } = process.env;
const OPTIONS = ['-NoProfile', '-ExecutionPolicy', 'Bypass', '-File'];

/** .NET loads nothing with mscoree switched off, and PowerShell would call its makers. */
const env = {
  WINEDLLOVERRIDES: 'mshtml=;winedbg.exe=d',
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
};

async function fromConda() {
  return path.join((await condaPackages('win-64', ['powershell=7.5.4']))!, 'powershell', 'pwsh.exe');
}

export const powershell: Runner = {
  target: 'powershell',
  title: 'PowerShell',
  absence: POWERSHELL_EXE || HAS_MICROMAMBA ? null : 'it needs micromamba',
  cannotRun: (script) => (/\bSelectMenu\b/.test(script) ? 'Wine shows no menu to other programs' : undefined),
  async command(file) {
    const exe = toWindowsPath(POWERSHELL_EXE || (await fromConda()));
    return { args: [await compileProgram('console'), '--', exe, ...OPTIONS, toWindowsPath(file)], env };
  },
};

import { existsSync } from 'node:fs';
import path from 'node:path';
import { HAS_WINE32 } from '../../support/windows-program';

export interface WineProgram {
  exe: string;
  isResizable: boolean;
  absence(): string | undefined;
}

const own = (exe: string, isResizable = true): WineProgram => ({
  exe,
  isResizable,
  absence: () => undefined,
});

export const NOTEPAD = own('notepad');
export const NOTEPAD_32 = of32Bits(own('C:\\windows\\syswow64\\notepad.exe'));
export const WORDPAD = own('C:\\Program Files\\Windows NT\\Accessories\\wordpad.exe');
export const REGEDIT = own('regedit');
export const WINECFG = own('winecfg', false);
export const TASKMGR = own('taskmgr');
export const WINEFILE = own('winefile');
export const EXPLORER = own('explorer');
export const OLEVIEW = own('oleview');
export const INTERNET_SETTINGS = own('control', false);

/** A program that the variable names, or with `file` one in the folder that it names. */
export function namedBy(variable: string, file = '', isResizable = true): WineProgram {
  const exe = path.join(process.env[variable] ?? '', file);
  function absence() {
    if (!process.env[variable]) return `${variable} is not set`;
    return existsSync(exe) ? undefined : `there is no ${exe}`;
  }
  return { exe, isResizable, absence };
}

export function of32Bits(program: WineProgram): WineProgram {
  return {
    ...program,
    absence: () => program.absence() ?? (HAS_WINE32 ? undefined : 'wine32 is not installed'),
  };
}

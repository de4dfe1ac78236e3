import path from 'node:path';
import { processes, processIds, readProcFile } from '../x11/linux/processes';
import { choosePrefix } from './prefix';

/** Debian names its preloader `wine64-preloader.static`. */
const LOADER = /^wine(64)?(-preloader(\.static)?)?$/;

/** What Wine runs by itself, and Casement's own engine. */
const BACKGROUND =
  /^(casement-engine|conhost|explorer|plugplay|rpcss|services|start|svchost|tabtip|wineboot|winedevice|winemenubuilder)\.exe$/i;

function environmentOf(pid: number): NodeJS.ProcessEnv {
  const lines = (readProcFile(pid, 'environ') ?? '').split('\0');
  return Object.fromEntries(lines.map((line) => line.split(/=(.*)/s)));
}

/** Only those count that the Wine desktop would see: in its prefix, and on this display. */
export function isWineProgramRunning(env: NodeJS.ProcessEnv = process.env): boolean {
  return processIds().some((pid) => {
    if (!LOADER.test(path.basename(processes.path(pid) ?? ''))) return false;
    const [name, own] = [processes.name(pid), environmentOf(pid)];
    if (!/\.exe$/i.test(name) || BACKGROUND.test(name)) return false;
    return own.DISPLAY === env.DISPLAY && choosePrefix(own) === choosePrefix(env);
  });
}

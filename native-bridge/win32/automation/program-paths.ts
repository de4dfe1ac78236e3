import { realpathSync } from 'node:fs';
import { win32 as windowsPath } from 'node:path';
import { untilNull, wideText } from '../bindings/buffers';
import { LONGEST_PATH } from '../bindings/kernel32';
import { RegGetValueW, SearchPathW, wineGetDosFileName } from '../bindings/launching';
import { isWine } from './wine';

const REGISTRY_ROOTS = { HKEY_CURRENT_USER: 0x80000001 | 0, HKEY_LOCAL_MACHINE: 0x80000002 | 0 };
const APP_PATHS = 'Software\\Microsoft\\Windows\\CurrentVersion\\App Paths';
const RRF_RT_REG_SZ = 0x2;

function unquoted(path: string): string {
  return path.trim().replace(/^"(.*)"$/, '$1');
}

/** Under Wine a path may also be given the Unix way. */
export function nativePath(written: string): string {
  const path = unquoted(written);
  const isUnix = /^\/(?!\/)/.test(path) && isWine();
  return (isUnix && wineGetDosFileName(path)) || path;
}

/** Where an installer has said that a program is, which is how the Run box finds `winword`. */
function registered(name: string): string | null {
  const key = `${APP_PATHS}\\${name.replace(/(\.exe)?$/i, '.exe')}`;
  const buffer = Buffer.alloc(LONGEST_PATH * 2);
  for (const root of Object.values(REGISTRY_ROOTS)) {
    if (RegGetValueW(root, key, null, RRF_RT_REG_SZ, null, buffer, Uint32Array.of(buffer.length)) !== 0)
      continue;
    return unquoted(untilNull(buffer));
  }
  return null;
}

/** The full path of a program, or null when there is none. */
export function findProgram(written: string): string | null {
  const name = nativePath(written);
  const buffer = Buffer.alloc(LONGEST_PATH * 2);
  const length = SearchPathW(null, name, '.exe', LONGEST_PATH, buffer, null);
  if (length > 0) return wideText(buffer, length);
  return name === windowsPath.basename(name) ? registered(name) : null;
}

/** One file has several paths: by case, short names, links and Wine's drives. */
export function isSameFile(a: string, b: string): boolean {
  const canonical = (path: string): string => {
    try {
      return realpathSync.native(path).toLowerCase();
    } catch {
      return windowsPath.resolve(path).toLowerCase();
    }
  };
  return canonical(a) === canonical(b);
}

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { cachePath, ensureFolder } from '../../native-bridge/install/cache';
import { ROOT } from '../../scripts/paths';
import { tool } from './tools';

const PROGRAMS = path.join(ROOT, 'e2e', 'programs');
const KIT = path.join(PROGRAMS, 'kit');
const FLAGS = ['-std=gnu11', '-Wall', '-municode', '-mwindows', '-s', '-I', KIT];
const LIBRARIES = ['-lcomctl32', '-lcomdlg32', '-lshell32', '-lole32', '-loleaut32', '-loleacc'];

export function isOurProgram(name: string) {
  return existsSync(path.join(PROGRAMS, `${name}.c`));
}

function digestOf(files: string[]) {
  const hash = createHash('sha1');
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 12);
}

function filesIn(folder: string) {
  return readdirSync(folder).map((file) => path.join(folder, file));
}

async function gcc(cwd: string, args: string[]) {
  await tool({ env: process.env, cwd }, 'x86_64-w64-mingw32-gcc', ...FLAGS, ...args);
}

/** Builds e2e/programs/NAME.c, once for each version of it, and returns the Unix path of NAME.exe. */
export async function compileProgram(name: string) {
  const [source, kit] = [path.join(PROGRAMS, `${name}.c`), filesIn(KIT)];
  const objects = await ensureFolder(cachePath('test-programs', `kit-${digestOf(kit)}`), (draft) =>
    gcc(draft, ['-c', ...kit.filter((file) => file.endsWith('.c'))]),
  );
  const folder = await ensureFolder(
    cachePath('test-programs', `${name}-${digestOf([source, ...kit])}`),
    (draft) => gcc(draft, [source, ...filesIn(objects), '-o', `${name}.exe`, ...LIBRARIES]),
  );
  return path.join(folder, `${name}.exe`);
}

/** Builds e2e/programs/x11/twin.c in the same way, for Linux. */
export async function compileX11Twin() {
  const source = path.join(PROGRAMS, 'x11', 'twin.c');
  const folder = await ensureFolder(
    cachePath('test-programs', `x11-twin-${digestOf([source])}`),
    async (cwd) => {
      await tool({ env: process.env, cwd }, 'gcc', '-Wall', source, '-o', 'twin', '-lX11');
    },
  );
  return path.join(folder, 'twin');
}

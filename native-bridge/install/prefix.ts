import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { cachePath, ensureFolder, type Progress } from './cache';

/** Long enough for the program that is about to start, and for the next command in a row. */
const SERVER_LINGER_SECONDS = 5;

/** Without these, a new prefix offers to download Mono and Gecko, and adds entries to the user's menus. */
export const UNATTENDED_OVERRIDES = 'mscoree,mshtml=;winemenubuilder.exe=d';

export function wineIsMissing(command: string): string {
  return `Wine is not installed: there is no "${command}" on the PATH. On Debian or Ubuntu: sudo apt-get install wine wine64 wine64-preloader`;
}

function isPrefix(folder: string): boolean {
  return existsSync(path.join(folder, 'system.reg'));
}

/**
 * A program sees only the windows of its own prefix, so Casement joins the one in which `wine` runs the user's
 * programs. It has a prefix of its own only for a user who has none.
 */
export function choosePrefix(env: NodeJS.ProcessEnv = process.env): string {
  if (env.WINEPREFIX) return path.resolve(env.WINEPREFIX);
  const usual = path.join(env.HOME ?? os.homedir(), '.wine');
  return existsSync(path.join(usual, 'drive_c')) ? usual : cachePath('wine-prefix');
}

/** The environment of a Wine program. It changes nothing that is stored in the prefix. */
export function wineEnvironment(env: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  return {
    WINEDEBUG: '-all',
    ...env,
    WINEPREFIX: choosePrefix(env),
    // A crash would otherwise wait for ever in the debugger.
    WINEDLLOVERRIDES: ['winedbg.exe=d', env.WINEDLLOVERRIDES].filter(Boolean).join(';'),
  };
}

/** Runs a Wine command with no pipes, since Wine's background processes would hold them open. */
async function runQuietly(command: string, args: string[], env: NodeJS.ProcessEnv): Promise<boolean> {
  try {
    const [code] = await once(spawn(command, args, { env, stdio: 'ignore', detached: true }), 'exit');
    return code === 0;
  } catch {
    throw new Error(wineIsMissing(command));
  }
}

async function createPrefix(folder: string, base: NodeJS.ProcessEnv, onProgress?: Progress): Promise<void> {
  onProgress?.('Creating a Wine prefix (first time only)');
  const env = wineEnvironment({ ...base, WINEPREFIX: folder, WINEDLLOVERRIDES: UNATTENDED_OVERRIDES });
  if (!(await runQuietly('wine', ['wineboot', '--init'], { ...env, WINEARCH: 'win64', DISPLAY: '' }))) {
    throw new Error(`Wine could not create a prefix in ${path.dirname(folder)}. Run "wineboot" to see why.`);
  }
}

/** Creates the environment's prefix if there is none. One that exists is left as it is. */
export async function ensurePrefix(env: NodeJS.ProcessEnv, onProgress?: Progress): Promise<void> {
  const prefix = choosePrefix(env);
  await ensureFolder(prefix, async (draft) => {
    await createPrefix(draft, env, onProgress);
    // The registry reaches the disk when the server ends.
    await runQuietly('wineserver', ['--wait'], { ...env, WINEPREFIX: draft });
  });
  if (!existsSync(path.join(prefix, 'drive_c'))) await createPrefix(prefix, env, onProgress);
  if (isPrefix(prefix) && (await readFile(path.join(prefix, 'system.reg'))).includes('\n#arch=win32')) {
    throw new Error(
      `${prefix} is a 32-bit Wine prefix, and Casement needs a 64-bit one. Name one in WINEPREFIX.`,
    );
  }
}

/** Starts Wine's server and services, if they are not running, so that they inherit nobody's pipes. */
export async function startWineSession(env: NodeJS.ProcessEnv): Promise<void> {
  const started = await runQuietly('wineserver', [`-p${SERVER_LINGER_SECONDS}`], env);
  if (started) await runQuietly('wine', ['cmd', '/c', 'exit'], env);
}

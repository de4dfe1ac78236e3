import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { spawnWindowsNode } from '../../native-bridge/install';
import { cachePath, ensureFolder } from '../../native-bridge/install/cache';
import { spawnInWine } from '../../native-bridge/install/spawn';
import { compileProgram } from './compile';

export const ON_WINDOWS = process.platform === 'win32';

/** Starts a Windows program: natively on Windows, else under Wine. */
export async function spawnExe(exe: string, args: string[], env: NodeJS.ProcessEnv) {
  if (!ON_WINDOWS) return spawnInWine(exe, args, { env });
  const child = spawn(exe, args, { env });
  await once(child, 'spawn');
  return child;
}

const DEBIAN_LOADERS = { 32: '/usr/lib/wine/wine', 64: '/usr/lib/wine/wine64' };

export const HAS_WINE32 = existsSync(DEBIAN_LOADERS[32]);

/** With wine32 installed, Debian's `wine` takes a name such as `notepad` to mean the 32-bit version. */
export async function with64BitLoader(env: NodeJS.ProcessEnv): Promise<NodeJS.ProcessEnv> {
  if (!HAS_WINE32) return env;
  const folder = await ensureFolder(cachePath('test-programs', 'loader-64'), async (draft) =>
    writeFileSync(path.join(draft, 'wine'), `#!/bin/sh\nexec ${DEBIAN_LOADERS[64]} "$@"\n`, { mode: 0o755 }),
  );
  return { ...env, PATH: `${folder}${path.delimiter}${env.PATH}` };
}

/** Runs a script in a Windows Node that has this process name. */
export async function spawnNodeAs(exeName: string, script: string, args: string[], env: NodeJS.ProcessEnv) {
  if (!ON_WINDOWS) return spawnWindowsNode(script, args, { env, exeName });
  const folder = await ensureFolder(cachePath('renamed', `${process.version}-${exeName}`), async (draft) =>
    copyFileSync(process.execPath, path.join(draft, exeName)),
  );
  return spawnExe(path.join(folder, exeName), [script, ...args], env);
}

/** Starts a program of e2e/programs that answers each line with one line of JSON. */
export async function startAnswering(name: string, env: NodeJS.ProcessEnv) {
  const child = await spawnExe(await compileProgram(name), [], env);
  child.stderr.resume();
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return async function ask<T>(question: string): Promise<T> {
    child.stdin.write(`${question}\n`);
    const answer = await lines.next();
    if (answer.done) throw new Error(`${name}.exe ended before it answered "${question}"`);
    return JSON.parse(answer.value);
  };
}

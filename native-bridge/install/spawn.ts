import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { constants, copyFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { cachePath, ensureFolder, type Progress } from './cache';
import { toWindowsPath } from './paths';
import { ensurePrefix, startWineSession, wineEnvironment } from './prefix';
import { ensureWindowsRuntime } from './runtime';
import { ensureStdioShim } from './stdio-shim';

const DRAIN_MS = 200;

interface WineOptions {
  onProgress?: Progress;
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv;
}

export interface WindowsNodeOptions extends WineOptions {
  /** The process name that other programs see, in place of `node.exe`. */
  exeName?: string;
}

/** What a program starts inherits its pipes and may outlive it, which would keep this process alive too. */
function closePipesAfterExit(child: ChildProcessWithoutNullStreams): void {
  const close = (): void => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy());
  // setImmediate lets one more round of reading happen first, however late the timer is.
  child.once('exit', () => setTimeout(() => setImmediate(close), DRAIN_MS).unref());
}

/** Starts a Windows program under Wine, with piped standard streams. */
export async function spawnInWine(
  program: string,
  args: string[],
  options: WineOptions = {},
): Promise<ChildProcessWithoutNullStreams> {
  const env = wineEnvironment({ ...process.env, ...options.env });
  // Under Wine a program hands its Unix environment to all that it starts, so a password would spread.
  for (const name of Object.keys(env)) if (name.startsWith('BM_')) delete env[name];
  await ensurePrefix(env, options.onProgress);
  await startWineSession(env);
  // A group of its own keeps the terminal's Ctrl+C from it: the caller decides how it ends.
  const child = spawn('wine', [program, ...args], { env, detached: true });
  closePipesAfterExit(child);
  await once(child, 'spawn');
  return child;
}

/** A link would not do: Wine gives every process of one file the name under which it was first opened. */
async function underName(exe: string, name: string): Promise<string> {
  // The size tells one version of the file from another.
  const folder = cachePath('renamed', `${(await stat(exe)).size}-${name}`);
  return path.join(
    await ensureFolder(folder, (draft) => copyFile(exe, path.join(draft, name), constants.COPYFILE_FICLONE)),
    name,
  );
}

/** Runs a script in Windows Node under Wine, after setting up whatever is missing. It can require koffi. */
export async function spawnWindowsNode(
  script: string,
  args: string[] = [],
  { exeName, onProgress, env }: WindowsNodeOptions = {},
): Promise<ChildProcessWithoutNullStreams> {
  const { nodeExe, moduleFolders } = await ensureWindowsRuntime(onProgress);
  const exe = exeName ? await underName(nodeExe, exeName) : nodeExe;
  const shim = await ensureStdioShim();
  return spawnInWine(exe, ['--require', toWindowsPath(shim), toWindowsPath(script), ...args], {
    onProgress,
    env: {
      NODE_PATH: moduleFolders.map(toWindowsPath).join(';'),
      // A prefix may call itself Windows 7, which Node refuses.
      NODE_SKIP_PLATFORM_CHECK: '1',
      // These are meant for the Linux Node, and may name files that this one cannot load.
      NODE_OPTIONS: undefined,
      NODE_EXTRA_CA_CERTS: undefined,
      ...env,
    },
  });
}

import { spawn } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { spawnWindowsNode } from '../../native-bridge/install';
import type * as Casement from '../../library/index';
import type * as Robot from '../../library/robot/index';
import { ROOT } from '../../scripts/paths';
import { test, type Program } from '../support';
import { Running } from '../support/running';

export type Platform = 'windows' | 'linux';

export type Library = typeof Casement & {
  robot: typeof Robot;
  require: NodeJS.Require;
  failure(action: () => unknown): Promise<{ name: string; message: string; reason?: string } | null>;
};

/** Makes a folder a project that has Casement installed. */
export function installIn(folder: string) {
  mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  symlinkSync(ROOT, path.join(folder, 'node_modules', 'casement'));
  return folder;
}

export async function startNode(platform: Platform, script: string, env: NodeJS.ProcessEnv) {
  return new Running(
    platform === 'windows'
      ? await spawnWindowsNode(script, [], { env })
      : spawn(process.execPath, [script], { env, cwd: path.dirname(script) }),
  );
}

/**
 * One Node process with the built library, for all the tests of a file. The function that it gives runs
 * another in that process, as `page.evaluate` does. A `Window` comes back as its handle, a bigint as `1n`.
 */
export function sharedCaller(platform: Platform) {
  const waiting = new Map<number, (answer: { value?: unknown; error?: string }) => void>();
  let node: Running;
  let folder: string;

  test.beforeAll(async ({ desktop }) => {
    folder = installIn(mkdtempSync(path.join(os.tmpdir(), 'casement-user-')));
    copyFileSync(path.join(ROOT, 'e2e', 'library', 'user-program.js'), path.join(folder, 'caller.mjs'));
    node = await startNode(platform, path.join(folder, 'caller.mjs'), desktop.env);
    createInterface(node.child.stdout).on('line', (line) => {
      const answer = JSON.parse(line);
      waiting.get(answer.id)?.(answer);
    });
    await call(() => null);
  });
  // It must end by itself: the library may hold nothing open.
  test.afterAll(async () => {
    node.child.stdin.end();
    const { code, stderr } = await node.finished;
    rmSync(folder, { recursive: true, force: true });
    test.expect(code, stderr).toBe(0);
  });

  async function call<Args extends unknown[]>(
    use: (library: Library, ...args: Args) => unknown,
    ...args: Args
  ) {
    const id = waiting.size;
    const answered = new Promise<{ value?: unknown; error?: string }>((resolve) => waiting.set(id, resolve));
    node.child.stdin.write(`${JSON.stringify({ id, source: String(use), args })}\n`);
    const ended = node.finished.then(({ stderr }) => ({ value: null, error: `Node ended: ${stderr}` }));
    const { value, error } = await Promise.race([answered, ended]);
    if (error) throw new Error(error);
    return value as ReturnType<typeof JSON.parse>;
  }
  return call;
}

/** What the `managed` program itself sees of one of its windows. */
export async function factsOf(program: Program, handle = program.main.handle) {
  await program.send(`facts ${handle}`);
  return program.reports('facts').at(-1) as ReturnType<typeof JSON.parse>;
}

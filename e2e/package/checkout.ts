import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { buildPackage } from '../../scripts/build/index';
import { DIST, ROOT } from '../../scripts/paths';

/** With this, a checkout's own build step copies dist/, if it has every source that dist/ was built from. */
const PREBUILT = { ...process.env, CASEMENT_PREBUILT: DIST };

export async function run(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = PREBUILT) {
  const options = { cwd, env, maxBuffer: Infinity, timeout: 400_000 };
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}

/** A git repository with the project as it is now, and nothing built. */
export async function copyCheckout(parent: string) {
  await buildPackage();
  const copy = path.join(parent, 'checkout');
  mkdirSync(copy);
  const listed = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT);
  for (const file of listed.split('\0')) {
    if (file && existsSync(path.join(ROOT, file))) cpSync(path.join(ROOT, file), path.join(copy, file));
  }
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
  const git = (...args: string[]) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', ...args], copy);
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'Copy');
  return copy;
}

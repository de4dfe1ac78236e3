import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);

function reasonOf(error: unknown): string {
  const { code, stderr } = error as { code?: unknown; stderr?: string };
  return code === 'ENOENT' ? 'npm is not on the PATH.' : stderr?.trim() || String(error);
}

/**
 * Unpacks an npm package into an empty folder, running none of it. `npm install` refuses a package for another
 * platform; `npm pack` fetches it, with the user's registry and proxy settings.
 */
export async function unpackNpmPackage(spec: string, folder: string, integrity?: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  // On Windows npm is a batch file, which only a shell can start.
  const options = { cwd: folder, shell: process.platform === 'win32' };
  await run('npm', ['pack', spec, '--ignore-scripts', '--loglevel=error'], options).catch(
    (error: unknown) => {
      throw new Error(`Could not download ${spec}: ${reasonOf(error)}`);
    },
  );
  const [name = ''] = await readdir(folder);
  const archive = path.join(folder, name);
  if (integrity) {
    const hash = createHash('sha512').update(await readFile(archive));
    if (`sha512-${hash.digest('base64')}` !== integrity) {
      throw new Error(`The download of ${spec} does not have the expected hash, so it was not used.`);
    }
  }
  await run('tar', ['-xzf', name, '--strip-components=1', '--no-same-owner'], { cwd: folder });
  await rm(archive);
}

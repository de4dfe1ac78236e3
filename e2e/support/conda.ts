import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { cachePath, ensureFolder } from '../../native-bridge/install/cache';
import { tool } from './tools';

export const HAS_MICROMAMBA = spawnSync('micromamba', ['--version']).status === 0;

/** Unpacks packages of conda-forge, without their dependencies, once. Null on a machine without micromamba. */
export async function condaPackages(platform: string, specs: string[]) {
  if (!HAS_MICROMAMBA) return null;
  const name = [platform, ...specs].join('-').replace(/[^\w.-]/g, '-');
  const folder = await ensureFolder(cachePath('test-packages', name), async (draft) => {
    const place = ['--prefix', path.join(draft, 'files'), '--platform', platform];
    const flags = ['--yes', '--quiet', '--no-deps', '--override-channels', '--channel', 'conda-forge'];
    await tool({ env: process.env }, 'micromamba', 'create', ...flags, ...place, ...specs);
  });
  return path.join(folder, 'files');
}

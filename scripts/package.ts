// Makes this platform's packages in release/. With --dir, only the folder that they would hold.
import { cp, rm } from 'node:fs/promises';
import path from 'node:path';
import { build, Platform, type Configuration } from 'electron-builder';
import { ensureElectron } from '../cli/launch/electron';
import { STAND_BY_VERSION, standByExecutable } from '../cli/launch/stand-by';
import type { Progress } from '../native-bridge/install/cache';
import { ensureKoffiBinary } from '../native-bridge/install/runtime';
import { ensureWindowsNode, nodeExeIn, WINDOWS_NODE } from '../native-bridge/install/windows-node';
import { buildPackage } from './build/index';
import { ROOT } from './paths';
import { runTask } from './run-task';
import { withProgress } from './setup/progress';

/** The koffi binaries of each build, by the names that electron-builder.yml uses. Linux has Wine's too. */
const KOFFI_BINARIES: Record<string, string[]> =
  process.platform === 'win32'
    ? { 'win-x64': ['win32-x64'], 'win-arm64': ['win32-arm64'] }
    : { 'linux-x64': ['linux-x64', 'win32-x64'] };

async function gatherNativeFiles(announce: Progress): Promise<void> {
  const native = path.join(ROOT, 'release', 'native');
  await rm(native, { recursive: true, force: true });
  for (const [name, platforms] of Object.entries(KOFFI_BINARIES)) {
    const into = path.join(native, name);
    for (const platform of platforms) {
      await cp(await ensureKoffiBinary(platform, announce), into, { recursive: true });
    }
    // Whoever installs a package may have no npm to fetch it with.
    if (process.platform === 'linux') {
      await cp(await ensureWindowsNode(announce), nodeExeIn(path.join(into, WINDOWS_NODE)));
    }
  }
}

const ON_THE_STAND_BY: Configuration = {
  electronDist: path.dirname(standByExecutable()),
  electronVersion: STAND_BY_VERSION,
  async afterExtract({ appOutDir, packager }) {
    // This fuse came with Electron 29.
    delete packager.config.electronFuses?.grantFileProtocolExtraPrivileges;
    await rm(path.join(appOutDir, 'resources', 'app'), { recursive: true });
  },
};

await runTask(async () => {
  const stray = process.argv.slice(2).find((argument) => argument !== '--dir');
  if (stray) throw new Error(`There is no option ${stray}. The only one is --dir.`);
  const folderOnly = process.argv.includes('--dir');
  const { notice } = await withProgress(ensureElectron);
  if (notice && !folderOnly) {
    throw new Error(
      `${notice}\nNo package is made from it. "npm run package -- --dir" makes a folder to try.`,
    );
  }
  await withProgress(async (announce) => {
    await gatherNativeFiles(announce);
    announce('Building');
    await buildPackage();
  });
  await build({
    projectDir: ROOT,
    targets: folderOnly ? Platform.current().createTarget('dir') : undefined,
    config: notice ? ON_THE_STAND_BY : undefined,
    publish: 'never',
  });
});

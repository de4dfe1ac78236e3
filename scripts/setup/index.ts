import { ensureElectron, type ElectronBinary } from '../../cli/launch/electron';
import { ensureWindowsRuntime } from '../../native-bridge/install/runtime';
import { buildParts } from '../build/index';
import type { Need } from './debian-packages';
import { withProgress } from './progress';
import { ensureSystemPackages } from './system-packages';

/** Installs whatever is missing, except a Wine prefix, and builds. */
export async function setUp(needs: Need[], build: () => Promise<void> = buildParts): Promise<ElectronBinary> {
  const onLinux = process.platform === 'linux';
  if (onLinux) await ensureSystemPackages(needs);
  return withProgress(async (announce) => {
    const electron = await ensureElectron(announce);
    if (onLinux && needs.some(({ command }) => command === 'wine')) await ensureWindowsRuntime(announce);
    announce('Building');
    await build();
    return electron;
  });
}

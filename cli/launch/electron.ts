import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import type { Progress } from '../../native-bridge/install/cache';
import { installStandBy, STAND_BY_VERSION, standByExecutable } from './stand-by';

const DOWNLOAD_LIMIT_MS = 10 * 60_000;

export interface ElectronBinary {
  executable: string;
  /** Switches that this machine needs, to go before the app's folder. */
  switches: string[];
  /** A line for the user, when this is not the official binary. */
  notice: string | null;
}

function packageFolder(): string {
  try {
    return path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    throw new Error('The app needs the electron package. Run "npm start" in a checkout of Casement.');
  }
}

function findInstalled(): ElectronBinary | null {
  // Chromium refuses to start its sandbox as root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const pathFile = path.join(packageFolder(), 'path.txt');
  const official = existsSync(pathFile) && path.join(packageFolder(), 'dist', readFileSync(pathFile, 'utf8'));
  if (official && existsSync(official)) return { executable: official, switches, notice: null };
  if (!existsSync(standByExecutable())) return null;
  const notice = `Using the stand-by Electron ${STAND_BY_VERSION}, as the official one could not be downloaded ("npx install-electron" tries again).`;
  return { executable: standByExecutable(), switches, notice };
}

async function install(onProgress?: Progress): Promise<void> {
  onProgress?.('Downloading Electron (first time only)');
  try {
    const installer = path.join(packageFolder(), 'install.js');
    await promisify(execFile)(process.execPath, [installer], { timeout: DOWNLOAD_LIMIT_MS });
  } catch (error) {
    if (process.platform === 'linux' && process.arch === 'x64') return installStandBy(onProgress);
    const reason = (error as { stderr?: string }).stderr?.split('\n')[0] || 'it took too long';
    throw new Error(`Could not download Electron (${reason}). Check the network, or set ELECTRON_MIRROR.`, {
      cause: error,
    });
  }
}

/** The official Electron, or the stand-by where that cannot be downloaded. */
export async function ensureElectron(onProgress?: Progress): Promise<ElectronBinary> {
  if (!findInstalled()) await install(onProgress);
  const binary = findInstalled();
  if (!binary) throw new Error('Electron was downloaded but cannot be found. Run "npm ci" and try again.');
  return binary;
}

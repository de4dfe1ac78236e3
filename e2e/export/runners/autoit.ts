import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { toWindowsPath } from '../../../native-bridge/install';
import { ensureWindowsRuntime } from '../../../native-bridge/install/runtime';
import { ensureStdioShim } from '../../../native-bridge/install/stdio-shim';
import { NODE_BUNDLE } from '../../../scripts/build/bundles';
import type { Command, Runner } from './runner';

const { AUTOIT_EXE, AUTOITX_DLL } = process.env;
let bundled: Promise<string> | undefined;

async function bundleHost() {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-autoit-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const outfile = path.join(folder, 'host.cjs');
  await build({ ...NODE_BUNDLE, entryPoints: ['e2e/export/autoit/entry.ts'], outfile });
  return outfile;
}

async function inHost(file: string): Promise<Command> {
  const { nodeExe, moduleFolders } = await ensureWindowsRuntime();
  const files = [await ensureStdioShim(), await (bundled ??= bundleHost()), file].map(toWindowsPath);
  return {
    // A step that waits calls itself some hundred times.
    args: [nodeExe, '--stack-size=4000', '--require', ...files],
    env: {
      AUTOITX_DLL: toWindowsPath(AUTOITX_DLL!),
      NODE_PATH: moduleFolders.map(toWindowsPath).join(';'),
      NODE_SKIP_PLATFORM_CHECK: '1',
      NODE_OPTIONS: undefined,
      NODE_EXTRA_CA_CERTS: undefined,
    },
  };
}

export const autoit: Runner = {
  target: 'autoit',
  title: AUTOIT_EXE ? 'AutoIt' : "AutoIt's library in a test host",
  absence: AUTOIT_EXE || AUTOITX_DLL ? null : 'neither AUTOIT_EXE nor AUTOITX_DLL is set',
  cannotRun: (script) =>
    /\bSelectMenu\b/.test(script) ? 'Wine shows no menus to other programs.' : undefined,
  command: async (file) =>
    AUTOIT_EXE ? { args: [toWindowsPath(AUTOIT_EXE), '/ErrorStdOut', toWindowsPath(file)] } : inHost(file),
};

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { cachePath, ensureFolder, type Progress } from './cache';
import { unpackNpmPackage } from './npm-package';

/** Node 24 crashes at start under Wine 8. */
const NODE_VERSION = '22.23.4';
const KOFFI_BINARY = '@koromix/koffi-win32-x64';

export interface WindowsRuntime {
  nodeExe: string;
  /** Folders for NODE_PATH, which hold koffi and its Windows binary. */
  moduleFolders: string[];
}

function ensureNode(onProgress?: Progress): Promise<string> {
  return ensureFolder(cachePath(`node-win-x64-${NODE_VERSION}`), (draft) => {
    onProgress?.(`Downloading Node ${NODE_VERSION} for Windows (first time only)`);
    return unpackNpmPackage(`node-win-x64@${NODE_VERSION}`, draft);
  });
}

function ensureKoffiBinary(koffiFolder: string, onProgress?: Progress): Promise<string> {
  const manifest = readFileSync(path.join(koffiFolder, 'package.json'), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  return ensureFolder(cachePath(`koffi-win32-x64-${version}`), (draft) => {
    onProgress?.(`Downloading koffi ${version} for Windows (first time only)`);
    return unpackNpmPackage(`${KOFFI_BINARY}@${version}`, path.join(draft, KOFFI_BINARY));
  });
}

/** Windows Node and koffi's Windows binary, fetched at first use. */
export async function ensureWindowsRuntime(onProgress?: Progress): Promise<WindowsRuntime> {
  const koffiFolder = path.dirname(createRequire(import.meta.url).resolve('koffi'));
  const node = await ensureNode(onProgress);
  const koffiBinary = await ensureKoffiBinary(koffiFolder, onProgress);
  return {
    nodeExe: path.join(node, 'bin', 'node.exe'),
    moduleFolders: [koffiBinary, path.dirname(koffiFolder)],
  };
}

import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'esbuild';
import { spawnWindowsNode, toWindowsPath } from '../../native-bridge/install';
import { NODE_BUNDLE } from '../../scripts/build/bundles';
import { DIST, ROOT } from '../../scripts/paths';
import { endProcess } from '../../scripts/virtual-display';
import type { Hosted } from '../programs/host';
import { Running } from './running';

/** Starts e2e/programs/host.ts. */
export async function startHost(kind: 'wine' | 'x11', env: NodeJS.ProcessEnv) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-host-'));
  const outfile = path.join(folder, 'host.cjs');
  // The threads' bundles are looked for beside the one that starts them.
  const __dirname = JSON.stringify(kind === 'wine' ? toWindowsPath(DIST) : DIST);
  const define = { ...NODE_BUNDLE.define, __dirname };
  await build({ ...NODE_BUNDLE, define, entryPoints: ['e2e/programs/host.ts'], outfile });
  const running = new Running(
    kind === 'wine'
      ? await spawnWindowsNode(outfile, [], { env })
      : spawn(process.execPath, [outfile], { env: { ...env, NODE_PATH: path.join(ROOT, 'node_modules') } }),
  );
  const lines = createInterface(running.child.stdout)[Symbol.asyncIterator]();
  return {
    /** Runs a function beside the desktop, as `page.evaluate` does in a page. */
    async on<Args extends unknown[], T>(use: (desktop: Hosted, ...args: Args) => T, ...args: Args) {
      running.child.stdin.write(`${JSON.stringify({ source: String(use), args })}\n`);
      const line = await lines.next();
      if (line.done) throw new Error(`The desktop's process ended. ${running.stderr}`);
      const { value, error } = JSON.parse(line.value);
      if (error) throw new Error(error);
      return value as Awaited<T>;
    },
    async stop() {
      await endProcess(running.child);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type Host = Awaited<ReturnType<typeof startHost>>;

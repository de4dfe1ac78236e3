// Where a GTK or Qt program's widgets are, asked of AT-SPI from Python.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Rect } from '../../../native-bridge/geometry';
import { ROOT } from '../../../scripts/paths';
import { endProcess } from '../../../scripts/virtual-display';

export interface Widget {
  role: string;
  /** Of a text box, what it holds. */
  name: string;
  /** Whether `rect` counts from its window, and not from the screen. */
  isRelative: boolean;
  rect: Rect;
}

export function startWidgets(env: NodeJS.ProcessEnv) {
  const script = path.join(ROOT, 'e2e', 'suite', 'rig', 'widgets.py');
  const python = spawn('/usr/bin/python3', [script], { env });
  let complaints = '';
  python.stderr.on('data', (text: Buffer) => (complaints += String(text)));
  python.stdin.on('error', () => {});
  const lines = createInterface(python.stdout)[Symbol.asyncIterator]();
  return {
    async of(pid: number): Promise<Widget[]> {
      python.stdin.write(`${pid}\n`);
      const answer = await lines.next();
      if (answer.done) throw new Error(`widgets.py ended: ${complaints}`);
      return JSON.parse(answer.value);
    },
    complaints: () => complaints,
    stop: () => endProcess(python),
  };
}

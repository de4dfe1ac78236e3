import { BUNDLES } from '../../scripts/build/bundles';
import { buildParts } from '../../scripts/build/index';
import { figuresOf, resultLine, type Result } from '../suite/rig/results';
import type { SuiteTask } from '../suite/rig/task';
import { tryTask } from '../suite/rig/trial';
import { startDesktop } from '../support/desktop';

/** Tries each task once, and prints its result as it comes. */
export async function benchSuite(tasks: SuiteTask[], attempt = tryTask) {
  await buildParts(Object.keys(BUNDLES));
  const desktop = await startDesktop();
  const results: Result[] = [];
  try {
    for (const task of tasks) {
      const result = await attempt(desktop, task);
      console.log(resultLine(result));
      results.push(result);
    }
  } finally {
    await desktop.stop();
  }
  return figuresOf(results);
}

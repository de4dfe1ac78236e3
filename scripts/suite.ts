// Runs chosen tasks of the suite, or of another set.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { lineOf, meetsGoal } from '../e2e/bench/measurement';
import { benchSuite } from '../e2e/bench/suite';
import type { SuiteTask } from '../e2e/suite/rig/task';
import { rehearseTask, tryTask } from '../e2e/suite/rig/trial';
import { TASKS } from '../e2e/suite/tasks';
import { runTask } from './run-task';

async function tasksIn(file: string): Promise<SuiteTask[]> {
  const module = (await import(pathToFileURL(path.resolve(file)).href)) as { TASKS?: SuiteTask[] };
  if (!module.TASKS) throw new Error(`${file} does not export TASKS.`);
  return module.TASKS;
}

/** A word is a task's name, the first words of its name, a topic or a desktop. */
function isMeant({ name, topics, desktop }: SuiteTask, word: string): boolean {
  return `${name}-`.startsWith(`${word}-`) || [...topics, desktop].some((each) => each === word);
}

await runTask(async () => {
  const { values, positionals: words } = parseArgs({
    allowPositionals: true,
    options: { from: { type: 'string' }, list: { type: 'boolean' }, rehearse: { type: 'boolean' } },
  });
  const all = values.from ? await tasksIn(values.from) : TASKS;
  const unknown = words.find((word) => !all.some((task) => isMeant(task, word)));
  if (unknown) throw new Error(`No task answers to "${unknown}". --list shows them.`);
  const tasks = all.filter((task) => words.length === 0 || words.some((word) => isMeant(task, word)));
  if (values.list) {
    for (const { name, desktop, topics } of tasks) console.log(`${name} (${desktop}): ${topics.join(', ')}`);
    return 0;
  }
  const figures = await benchSuite(tasks, values.rehearse ? rehearseTask : tryTask);
  console.log(figures.map(lineOf).join('\n'));
  return figures.every(meetsGoal) ? 0 : 1;
});

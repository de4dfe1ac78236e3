// Recording and running scripts in programs whose controls are accessible elements.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Engine } from '../../recorder/engine/transport/client';
import { printScript } from '../../recorder/language/print';
import { TASK_PASSWORD } from '../record/tasks';
import { expect, type Cli } from '../support';

export const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';

export async function recorded({ call }: Engine, pid: number, perform: () => Promise<unknown>) {
  await call.startRecording({ pid }, {});
  await perform();
  await call.stopRecording();
  const script = printScript((await call.currentRecording())!.script);
  expect(script).not.toContain(TASK_PASSWORD.slice(0, 3));
  expect(script).not.toContain('Depends on position');
  return script;
}

export function run(cli: Cli, folder: string, script: string, env: NodeJS.ProcessEnv) {
  writeFileSync(path.join(folder, 'task.wws'), script);
  return cli(['run', 'task.wws'], { env: { ...env, BM_PASSWORD: 'öther 2' } });
}

export async function replay(cli: Cli, folder: string, script: string, env: NodeJS.ProcessEnv) {
  const outcome = await run(cli, folder, script, env);
  expect(outcome.code, script + outcome.stdout + outcome.stderr).toBe(0);
}

export const stepsOf = (script: string) => script.match(/(?<=^ {4}).*?(?= \/\/|$)/gm);

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../../scripts/paths';
import type { TestDesktop } from '../../support/desktop';
import { startProgram, type Program } from '../../support/programs';
import { waitFor } from '../../support/wait';
import type { Person } from './person';

export interface Stage {
  desktop: TestDesktop;
  program: Program;
}

export interface Task {
  /** Its recording is `NAME.wws` in this folder. */
  name: string;
  /** For `startProgram`. */
  program: string;
  args?: string[];
  /** The X keyboard layout that it is recorded with. */
  layout?: string;
  /** Puts files and settings as the task expects them. */
  prepare?(desktop: TestDesktop): void | Promise<void>;
  perform(person: Person, stage: Stage): Promise<void>;
  /** Poll it until it equals `expected`, as the program may still be at work. */
  endState(stage: Stage): Promise<unknown>;
  expected: unknown;
}

/** The value of `bmPassword` in every task. */
export const TASK_PASSWORD = 'Zq7#vexed-Kiwi';

export function scriptPathOf({ name }: Task): string {
  return path.join(ROOT, 'e2e/record/tasks', `${name}.wws`);
}

/** It attaches to the program that `startTask` has started. */
export function scriptOf(task: Task): string {
  return readFileSync(scriptPathOf(task), 'utf8');
}

/** For `replay` the program is in another place, at another size, and if it is ours in its next version. */
export async function startTask(
  desktop: TestDesktop,
  task: Task,
  purpose: 'record' | 'replay',
): Promise<Stage> {
  await task.prepare?.(desktop);
  const isUpdated = purpose === 'replay' && task.program === 'ledger';
  const program = await startProgram(desktop, task.program, isUpdated ? ['updated'] : task.args);
  if (purpose === 'replay') {
    const { width, height } = program.main.rect;
    await desktop.move(program.main, { x: 333, y: 217, width: width + 90, height: height + 50 });
  }
  await waitFor(
    `${task.program} to be in front`,
    async () => (await desktop.foreground())?.pid === program.pid,
  );
  return { desktop, program };
}

export function useLayout({ env }: TestDesktop, layout: string): void {
  execFileSync('setxkbmap', [layout], { env });
}

// One task from end to end: recorded by `casement record`, and replayed unedited by `casement run`.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { parse } from '../../../recorder/language/parser';
import { countPositions } from '../../../recorder/language/positions';
import { messageOf } from '../../../recorder/message-of';
import { ROOT } from '../../../scripts/paths';
import { makeCli } from '../../support/cli';
import type { TestDesktop } from '../../support/desktop';
import { dropStaleWindows } from '../../support/stale-windows';
import { waitFor } from '../../support/wait';
import type { Result } from './results';
import type { Staged, SuiteTask } from './task';

const SCRIPT = 'task.wws';
const COMMAND_LIMIT_MS = 120_000;
/** How long a program may go on working after the last input. */
const CATCHING_UP_MS = 10_000;
/** A person takes this long to turn from the program and stop the recording. */
const TURNING_AWAY_MS = 600;

type Verdict = Pick<Result, 'outcome' | 'reason'>;

/** How the state differs from the expected one, once the program has had time to reach it. */
async function wrongState({ state, expected }: Staged): Promise<string | undefined> {
  const deadline = performance.now() + CATCHING_UP_MS;
  for (;;) {
    const actual = await state().catch((error: unknown) => `unreadable: ${messageOf(error)}`);
    if (isDeepStrictEqual(actual, expected)) return undefined;
    if (performance.now() > deadline)
      return `the state is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
    await sleep(200);
  }
}

async function doByHand(staged: Staged) {
  await staged.perform();
  const wrong = await wrongState(staged);
  if (wrong) throw new Error(`Done by hand, ${wrong}`);
}

class Trial {
  /** Holds the script, its pictures and the commands' output. */
  readonly folder = mkdtempSync(path.join(os.tmpdir(), 'casement-suite-'));

  constructor(
    private readonly desktop: TestDesktop,
    private readonly task: SuiteTask,
  ) {}

  /** Stages the task, and shows that it is not done yet. A round that goes wrong leaves a screenshot. */
  async round<T extends Verdict | void>(isReplay: boolean, play: (staged: Staged) => Promise<T>): Promise<T> {
    const { desktop, task } = this;
    // Both rounds have the same folder, as a script may name it.
    const folder = path.join(this.folder, 'files');
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    const undos: (() => unknown)[] = [];
    let wentWell = false;
    try {
      await desktop.user.move({ x: 0, y: 1000 });
      const staged = await task.stage(desktop, { isReplay, folder }, (undo) => undos.unshift(undo));
      if (isDeepStrictEqual(await staged.state(), staged.expected))
        throw new Error('The judge is content before anything was done.');
      const verdict = await play(staged);
      wentWell = !verdict?.reason;
      return verdict;
    } finally {
      if (!wentWell) await desktop.screenshot(path.join(this.folder, isReplay ? 'replay.png' : 'record.png'));
      await desktop.user.releaseAll();
      for (const undo of undos) await undo();
      dropStaleWindows(desktop.env.DISPLAY!);
    }
  }

  private casement({ env }: Staged, ...args: string[]) {
    const running = makeCli(env, this.folder).start(args);
    const limit = setTimeout(() => running.child.kill('SIGKILL'), COMMAND_LIMIT_MS);
    const ended = running.finished.then((outcome) => {
      clearTimeout(limit);
      writeFileSync(path.join(this.folder, `${args[0]}.log`), outcome.stdout + outcome.stderr);
      return outcome;
    });
    return { running, ended };
  }

  async record(staged: Staged) {
    const programs = staged.pids.flatMap((pid, at) => [at === 0 ? '--process' : '--also', String(pid)]);
    const { running, ended } = this.casement(staged, 'record', ...programs, '-o', SCRIPT);
    try {
      await waitFor('the recording to start', () => {
        if (running.child.exitCode !== null) throw new Error(`casement record ended: ${running.stderr}`);
        return /^Recording/m.test(running.stderr);
      });
      await doByHand(staged);
      await sleep(TURNING_AWAY_MS);
    } finally {
      running.child.kill('SIGINT');
      await ended;
    }
    const { code, stderr } = await ended;
    // A recording that ended with its program may get the signal while it exits.
    if (code !== 0 && !/Wrote \d+ step/.test(stderr))
      throw new Error(`casement record ended with ${code}: ${stderr}`);
  }

  async replay(staged: Staged): Promise<Verdict> {
    const { code, stdout, stderr } = await this.casement(staged, 'run', SCRIPT).ended;
    if (code !== 0) return { outcome: 'failed', reason: `exit code ${code}: ${(stderr || stdout).trim()}` };
    const reason = await wrongState(staged);
    return reason ? { outcome: 'passed wrongly', reason } : { outcome: 'replayed' };
  }

  /** Moves the evidence to test-results/. */
  finish(verdict: Verdict): Result {
    const file = path.join(this.folder, SCRIPT);
    const script = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const { steps, bare } = countPositions(parse(script).script.statements);
    const evidence = path.join(ROOT, 'test-results', 'suite', this.task.name);
    rmSync(evidence, { recursive: true, force: true });
    rmSync(path.join(this.folder, 'files'), { recursive: true, force: true });
    if (verdict.reason) writeFileSync(path.join(this.folder, 'reason.txt'), verdict.reason);
    cpSync(this.folder, evidence, { recursive: true });
    rmSync(this.folder, { recursive: true });
    return { name: this.task.name, ...verdict, script, steps, bare: bare.length };
  }
}

async function judge(desktop: TestDesktop, task: SuiteTask, play: (trial: Trial) => Promise<Verdict>) {
  const absence = task.absence();
  if (absence)
    return { name: task.name, outcome: 'skipped', reason: absence, script: '', steps: 0, bare: 0 } as const;
  const trial = new Trial(desktop, task);
  return trial.finish(
    await play(trial).catch((error: unknown) => ({ outcome: 'failed', reason: messageOf(error) })),
  );
}

export function tryTask(desktop: TestDesktop, task: SuiteTask): Promise<Result> {
  return judge(desktop, task, async (trial) => {
    await trial.round(false, (staged) => trial.record(staged));
    return trial.round(true, (staged) => trial.replay(staged));
  });
}

/** Without Casement: the person does the task in both rounds, which tests the task and its judge. */
export function rehearseTask(desktop: TestDesktop, task: SuiteTask): Promise<Result> {
  return judge(desktop, task, async (trial) => {
    for (const isReplay of [false, true]) await trial.round(isReplay, doByHand);
    return { outcome: 'replayed' };
  });
}

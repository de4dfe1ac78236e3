import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../recorder/contract/message-of';
import { CliError } from './errors';
import type { RunFlags } from './run-options';
import { junitReport, type RunRecord } from './run-report';

/** A watching run may last for days. */
const MOST_KEPT = 5000;

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

/** Gathers what a run says, for `--report`. */
export class Journal {
  private readonly started = new Date();
  private readonly kept: Pick<RunRecord, 'errors' | 'log'> = { errors: [], log: [] };

  /** Empties the report at once: a bad path is found before the run, and no older verdict can pass for its own. */
  constructor(
    private readonly file: string,
    private readonly flags: RunFlags,
  ) {
    this.toReport((report) => {
      const input = [file, flags.bookmarks].find((path) => path !== undefined && isSameFile(path, report));
      if (input) throw new Error(`it would overwrite ${input}`);
      mkdirSync(dirname(report), { recursive: true });
      writeFileSync(report, '');
    });
  }

  keep(list: 'errors' | 'log', text: string): void {
    if (this.kept[list].push(text) > MOST_KEPT)
      this.kept[list].splice(0, 2, '(earlier entries were dropped)');
  }

  /** Prints it too. */
  error(text: string): void {
    process.stderr.write(`${text}\n`);
    this.keep('errors', text);
  }

  close(outcome: RunRecord['outcome']): void {
    const { file, started, kept } = this;
    const record = { file, started, outcome, elapsed: Date.now() - started.getTime(), ...kept };
    this.toReport((report) => writeFileSync(report, junitReport(record)));
  }

  private toReport(write: (path: string) => void): void {
    const { report } = this.flags;
    try {
      if (report !== undefined) write(report);
    } catch (error) {
      const reason = messageOf(error).replace(/^E[A-Z]+: ([^,]*).*/, '$1');
      throw new CliError(`Cannot write the report ${report}: ${reason}.`, 2);
    }
  }
}

import type { Command } from 'commander';
import { takeFromEnvironment } from '../recorder/bookmarks/environment';
import { openBookmarksFile, type BookmarksFile } from '../recorder/bookmarks/file';
import { bookmarksHost } from '../recorder/bookmarks/host';
import { messageOf } from '../recorder/message-of';
import type { LogEntry, RunEvents, RunResult } from '../recorder/contract/run';
import { programsIn } from '../recorder/engine/run/programs';
import { folderOf, readPictures } from '../recorder/files/picture-files';
import { readScriptFile } from '../recorder/files/script-file';
import { analyse } from '../recorder/language/checker';
import { pictureProblems, type PictureOutcome } from '../recorder/language/pictures';
import { byPlace, describeProblem, isError } from '../recorder/language/problem';
import { withEngine } from './engine';
import { printable } from '../recorder/language/printable';
import { Journal } from './run-journal';
import { addRunFlags, runOptionsOf, type RunFlags } from './run-options';
import { describeEntry } from './run-output';
import { terminalAsker } from './run-prompts';

type Outcome = RunResult['outcome'];

interface Job {
  file: string;
  text: string;
  pictures: Map<string, PictureOutcome>;
  bookmarks: BookmarksFile | null;
  flags: RunFlags;
  journal: Journal;
}

const EXIT_CODES: Record<Outcome, number> = { passed: 0, failed: 1, stopped: 130 };
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How long an interrupted engine gets to let go of keys and buttons. */
const STOP_PATIENCE = 10_000;

function printers({ file, flags, journal }: Job): {
  log(entry: LogEntry): void;
  alert(alert: RunEvents['runAlert']): void;
} {
  let last: LogEntry | undefined;
  return {
    log(entry): void {
      last = entry;
      const described = describeEntry(file, entry);
      const timed = `${(entry.elapsed / 1000).toFixed(2).padStart(6)} ${described}`;
      journal.keep('log', timed);
      if (entry.level === 'error') journal.error(described);
      else if (entry.level === 'warning') process.stderr.write(`${described}\n`);
      else if (entry.level === 'info') process.stdout.write(`${printable(entry.text)}\n`);
      else if (flags.verbose) process.stderr.write(`${timed}\n`);
    },
    alert({ level, text, caption }): void {
      // `AlertUser` repeats the error that was just printed.
      if (last?.level === 'error' && text.endsWith(last.text)) return;
      process.stderr.write(`${printable(`${file}: ${level}: ${caption ? `${caption}: ` : ''}${text}`)}\n`);
    },
  };
}

async function play(job: Job, command: Command): Promise<Outcome> {
  const ended = new AbortController();
  let stopRun: (() => Promise<void>) | null = null;

  function interrupt(): void {
    // An engine that is still starting holds nothing, and may take long.
    setTimeout(
      () => {
        job.journal.close('stopped');
        process.exit(EXIT_CODES.stopped);
      },
      stopRun ? STOP_PATIENCE : 0,
    ).unref();
    void stopRun?.().catch(() => undefined);
  }

  const fallback = takeFromEnvironment(process.env);
  const host = bookmarksHost({
    file: job.bookmarks,
    fallback,
    asker: terminalAsker(ended.signal, interrupt),
  });
  const programs = programsIn(job.text, [fallback, ...(job.bookmarks?.bookmarks ?? [])]);
  const print = printers(job);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  return withEngine(
    command,
    async (engine) => {
      engine.on('runLog', print.log);
      engine.on('runAlert', print.alert);
      stopRun = () => engine.call.stopRun();
      const { outcome, picture } = await engine.call
        .run(job.text, { ...runOptionsOf(job.flags), pictures: [...job.pictures] })
        .finally(() => ended.abort())
        .catch(async (error: unknown) => {
          // An engine that died may have been in a drag.
          await withEngine(command, ({ call }) => call.releaseButton(), { programs }).catch(() => undefined);
          throw error;
        });
      if (picture) job.journal.keepPicture(Buffer.from(picture.png, 'base64'));
      return outcome;
    },
    { host, programs },
  );
}

async function checkAndPlay(
  file: string,
  flags: RunFlags,
  command: Command,
  journal: Journal,
): Promise<Outcome> {
  const { text } = await readScriptFile(file);
  const bookmarks = flags.bookmarks === undefined ? null : await openBookmarksFile(flags.bookmarks);
  for (const warning of bookmarks?.warnings ?? []) process.stderr.write(`${warning}\n`);

  const pictures = await readPictures(text, folderOf(file));
  const problems = [...analyse(text, {}).problems, ...pictureProblems(text, pictures)].sort(byPlace);
  for (const problem of problems) {
    const described = printable(describeProblem(file, problem));
    if (isError(problem)) journal.error(described);
    else process.stderr.write(`${described}\n`);
  }
  return problems.some(isError)
    ? 'failed'
    : play({ file, text, pictures, bookmarks, flags, journal }, command);
}

async function run(file: string, flags: RunFlags, command: Command): Promise<void> {
  const journal = new Journal(file, flags);
  const outcome = await checkAndPlay(file, flags, command, journal).catch((error: unknown) => {
    journal.keep('errors', messageOf(error));
    journal.close('broken');
    throw error;
  });
  journal.close(outcome);
  if (outcome === 'stopped') process.stderr.write('The run was stopped.\n');
  else if (journal.errorCount > (outcome === 'failed' && !flags.strict ? 1 : 0)) {
    process.stderr.write(
      `The run ${outcome} with ${journal.errorCount} ${journal.errorCount === 1 ? 'error' : 'errors'}.\n`,
    );
  }
  process.exitCode = EXIT_CODES[outcome];
}

export function addRunCommand(program: Command): void {
  addRunFlags(program.command('run').description('run a script').argument('<file>', 'the script')).action(
    run,
  );
}

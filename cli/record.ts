import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { messageOf } from '../recorder/contract/message-of';
import { countOfSteps, type RecordingState, type RecordTarget } from '../recorder/contract/record';
import { DEFAULT_SETTINGS } from '../recorder/contract/settings';
import { parseStopKey } from '../recorder/contract/stop-key';
import type { Engine } from '../recorder/engine/client';
import { writeScriptFile } from '../recorder/files/script-file';
import { printScript } from '../recorder/language/print';
import { withEngine } from './engine';
import { CliError } from './errors';
import { printable } from './printable';

interface RecordFlags {
  process?: string;
  start?: string;
  output: string;
  realTiming?: boolean;
  stopKey: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** As a Windows program splits its command line again. */
function commandLine(args: string[]): string {
  const quoted = (arg: string): string =>
    `"${arg.replace(/(\\*)("|$)/g, (_all, slashes: string, mark: string) => slashes + slashes + (mark && '\\"'))}"`;
  return args.map((arg) => (/^[^\s"]+$/.test(arg) ? arg : quoted(arg))).join(' ');
}

function targetOf({ process: running, start }: RecordFlags, args: string[]): RecordTarget {
  if (start) {
    // The script must find the program from any folder.
    return {
      start: existsSync(start) ? resolve(start) : start,
      ...(args.length > 0 && { args: commandLine(args) }),
    };
  }
  if (!running) throw new CliError('Name the program to record, with --process or --start.', 2);
  if (args.length > 0) throw new CliError('Only a program given with --start takes arguments.', 2);
  return /^[1-9]\d{0,9}$/.test(running) ? { pid: Number(running) } : { process: running };
}

function say(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

async function follow(engine: Engine, target: RecordTarget, flags: RecordFlags): Promise<void> {
  const stopKey = parseStopKey(flags.stopKey) ?? undefined;
  const stop = (): void => void engine.call.stopRecording().catch(() => undefined);
  // The file is the journal: it is whole after every step, whatever ends this process.
  let saving: Promise<unknown> = Promise.resolve();
  const ended = new Promise<RecordingState>((done, fail) => {
    engine.on('recordingChanged', (state) => {
      saving = saving.then(() => writeScriptFile(flags.output, printScript(state.script)));
      saving.then(
        () => state.phase === 'stopped' && done(state),
        (error: unknown) => fail(new CliError(messageOf(error), 2)),
      );
    });
    void engine.exited
      .then((reason) =>
        saving.finally(() => fail(new Error(`${reason} The steps so far are in ${flags.output}.`))),
      )
      .catch(() => undefined);
  });
  ended.catch(() => undefined);
  engine.on('recordingNotice', say);
  for (const signal of SIGNALS) process.on(signal, stop);

  const { processName } = await engine.call.startRecording(target, { realTiming: flags.realTiming, stopKey });
  await Promise.race([saving.catch(() => ended), ended]);
  say(`Recording ${processName}. Press ${flags.stopKey} in it, or Ctrl+C here, to stop.`);
  const { steps, ending } = await ended;
  say([ending, `Wrote ${countOfSteps(steps)} to ${flags.output}.`].filter(Boolean).join(' '));
}

export function addRecordCommand(program: Command): void {
  program
    .command('record')
    .description('record what you do in a program as a script')
    .argument('[args...]', 'after --, the arguments for the program of --start')
    .addOption(new Option('--process <name|pid>', 'a program that is running').conflicts('start'))
    .option('--start <exe>', 'a program to start')
    .requiredOption('-o, --output <file>', 'the script to write')
    .option('--real-timing', 'keep your pauses, as Wait lines')
    .option('--stop-key <keys>', 'the keys that end the recording', DEFAULT_SETTINGS.stopHotkey)
    .action((args: string[], flags: RecordFlags, command: Command) => {
      const target = targetOf(flags, args);
      if (!parseStopKey(flags.stopKey))
        throw new CliError(`"${flags.stopKey}" is no key. Write it as in Ctrl+Shift+F12.`, 2);
      return withEngine(command, (engine) => follow(engine, target, flags));
    });
}

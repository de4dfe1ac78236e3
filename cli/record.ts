import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import {
  listOfPrograms,
  sentenceOnPositions,
  type RecordingState,
  type RecordTarget,
} from '../recorder/contract/record';
import { DEFAULT_SETTINGS } from '../recorder/contract/settings';
import { parseStopKey } from '../recorder/contract/stop-key';
import type { Engine } from '../recorder/engine/transport/client';
import { isStream } from '../recorder/files/destination';
import { withEngine } from './engine';
import { CliError } from './errors';
import { printable } from '../recorder/language/printable';
import { openRecordOutput, type RecordOutput } from './record-output';

interface RecordFlags {
  process?: string;
  start?: string;
  also?: string[];
  output: string;
  realTiming?: boolean;
  stopKey: string;
  addKey: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** As a Windows program splits its command line again. */
function commandLine(args: string[]): string {
  const quoted = (arg: string): string =>
    `"${arg.replace(/(\\*)("|$)/g, (_all, slashes: string, mark: string) => slashes + slashes + (mark && '\\"'))}"`;
  return args.map((arg) => (/^[^\s"]+$/.test(arg) ? arg : quoted(arg))).join(' ');
}

const PROCESS_ID = /^[1-9]\d{0,9}$/;

/** The script must find the program from any folder. */
function programAt(path: string): string {
  return existsSync(path) ? resolve(path) : path;
}

function targetOf({ process: running, start }: RecordFlags, args: string[]): RecordTarget {
  if (start) {
    return {
      start: programAt(start),
      ...(args.length > 0 && { args: commandLine(args) }),
    };
  }
  if (!running) throw new CliError('Name the program to record, with --process or --start.', 2);
  if (args.length > 0) throw new CliError('Only a program given with --start takes arguments.', 2);
  return PROCESS_ID.test(running) ? { pid: Number(running) } : { process: running };
}

function say(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Says what has become of the programs since the state before. */
function tellPrograms(
  before: RecordingState,
  { offer, programs, flaws }: RecordingState,
  addKey: string,
): void {
  if (offer && offer.pid !== before.offer?.pid)
    say(`${offer.processName} is not being recorded. Press ${addKey} in it to add it.`);
  if (programs.length === before.programs.length) return;
  const remark =
    flaws.length < before.flaws.length ? ' The warning about the click in it is taken back.' : '';
  say(`Added ${programs.at(-1)}.${remark}`);
}

/** Gives the recording as it ended. `failure` is why the engine did, if it went first. */
async function follow(
  engine: Engine,
  target: RecordTarget,
  flags: RecordFlags,
  output: RecordOutput,
): Promise<{ state: RecordingState; failure?: string }> {
  const options = {
    realTiming: flags.realTiming,
    stopKey: parseStopKey(flags.stopKey) ?? undefined,
    addKey: parseStopKey(flags.addKey) ?? undefined,
    also: flags.also?.map((program) => (PROCESS_ID.test(program) ? Number(program) : programAt(program))),
  };
  const stop = (): void => void engine.call.stopRecording().catch(() => undefined);
  let latest: RecordingState | undefined;
  let saving = Promise.resolve();
  const ended = new Promise<string | undefined>((done, fail) => {
    engine.on('recordingChanged', (state) => {
      tellPrograms(latest ?? { ...state, offer: null }, state, flags.addKey);
      latest = state;
      saving = saving.then(() => output.update(state));
      saving.then(() => state.phase === 'stopped' && done(undefined), fail);
    });
    void engine.exited.then((reason) => saving.then(() => done(reason), fail));
  });
  ended.catch(() => undefined);
  engine.on('recordingNotice', say);
  for (const signal of SIGNALS) process.on(signal, stop);

  try {
    const first = await engine.call.startRecording(target, options);
    await saving;
    say(
      `Recording ${listOfPrograms(first.programs)}. Press ${flags.stopKey} there, or Ctrl+C here, to stop.`,
    );
    const failure = await ended;
    return { state: latest ?? first, failure };
  } finally {
    // A pipe may keep the command waiting for a reader, and Ctrl+C must end that.
    if (isStream(flags.output)) for (const signal of SIGNALS) process.off(signal, stop);
  }
}

async function record(args: string[], flags: RecordFlags, command: Command): Promise<void> {
  const target = targetOf(flags, args);
  const [stopKey, addKey] = [flags.stopKey, flags.addKey].map((keys) => {
    const chord = parseStopKey(keys);
    if (!chord) throw new CliError(`"${keys}" is no key. Write it as in Ctrl+Shift+F12.`, 2);
    return chord;
  });
  // A chord also counts with more modifiers down.
  if (stopKey?.key === addKey?.key)
    throw new CliError('--stop-key and --add-key must end in different keys.', 2);
  if (flags.also?.includes('')) throw new CliError('--also needs the name or ID of a program.', 2);
  const output = await openRecordOutput(flags.output);
  const { state, failure } = await withEngine(command, (engine) => follow(engine, target, flags, output), {
    programs: [flags.start ?? flags.process ?? '', ...(flags.also ?? [])],
  });
  const ending = failure ?? state.ending;
  const written = await output.finish(state).catch((error: unknown) => {
    if (ending) say(ending);
    throw error;
  });
  if (failure) throw new Error(`${failure} The steps so far are in ${flags.output}.`);
  say([ending, written, state.steps > 0 && sentenceOnPositions(state.script)].filter(Boolean).join(' '));
}

export function addRecordCommand(program: Command): void {
  program
    .command('record')
    .description('record what you do in a program as a script')
    .argument('[args...]', 'after --, the arguments for the program of --start')
    .addOption(new Option('--process <name|pid>', 'a program that is running').conflicts('start'))
    .option('--start <exe>', 'a program to start')
    .option(
      '--also <name|pid>',
      'a further program, which is started unless it is running; may be repeated',
      (program, earlier: string[] | undefined) => [...(earlier ?? []), program],
    )
    .requiredOption('-o, --output <file>', 'the script to write')
    .option('--real-timing', 'keep your pauses, as Wait lines')
    .option('--stop-key <keys>', 'the keys that end the recording', DEFAULT_SETTINGS.stopHotkey)
    .option('--add-key <keys>', 'the keys that add the program in front', DEFAULT_SETTINGS.recordHotkey)
    .action(record);
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { hex } from '../native-bridge/binary/facts';
import { LoadedBinaries } from '../native-bridge/binary/loaded-binaries';
import type { LoadedBinary, ModuleEntry } from '../native-bridge/binary/loaded-binary';
import type { ProcessInfo } from '../native-bridge/desktop/model';
import type { ModuleRow } from '../recorder/contract/properties';
import type { Engine } from '../recorder/engine/transport/client';
import { withEngine } from './engine';
import { CliError } from './errors';
import { printable } from '../recorder/language/printable';
import { printJson } from './printing';

interface Options {
  process: string;
  watch?: boolean;
  json?: boolean;
}

const WATCH_INTERVAL = 100;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function lineOf({ name, path, base, size }: ModuleRow): string {
  return `${base.padStart(14)}  ${String(size).padStart(10)}  ${printable(name).padEnd(24)}  ${printable(path)}\n`;
}

async function chooseProcess(engine: Engine, wanted: string): Promise<ProcessInfo> {
  const found = await engine.call.processesCalled(wanted);
  const [only] = found;
  const named = `"${printable(wanted)}"`;
  if (!only) throw new CliError(`No process has the name or ID ${named}.`, 1);
  if (found.length === 1) return only;
  const ids = found.map(({ pid }) => pid).join(', ');
  throw new CliError(`${found.length} processes are called ${named}. Give one of their IDs: ${ids}.`, 1);
}

async function list(engine: Engine, { pid, name }: ProcessInfo, json = false): Promise<void> {
  const modules = await engine.call.modulesOfProcess(pid);
  if (modules.length === 0)
    throw new CliError(`${printable(name)} (${pid}) has ended, or has no modules.`, 1);
  if (json) printJson(modules);
  else process.stdout.write(modules.map(lineOf).join(''));
}

async function watch(engine: Engine, { pid, name }: ProcessInfo, json = false): Promise<void> {
  let stopped = false;
  const stop = (): void => void (stopped = true);
  for (const signal of SIGNALS) process.on(signal, stop);
  // Such as `head`, once it has had enough.
  process.stdout.once('error', stop);

  function print(event: 'load' | 'unload', { name, path, base, size }: LoadedBinary): void {
    const row = { name, path, base: hex(base), size };
    process.stdout.write(
      json ? `${JSON.stringify({ event, ...row })}\n` : `${event.padEnd(6)}  ${lineOf(row)}`,
    );
  }

  let entries: ModuleEntry[] = [];
  const binaries = new LoadedBinaries(pid, () => entries);
  process.stderr.write(`Watching ${printable(name)} (${pid}) until it ends, or Ctrl+C.\n`);
  while (!stopped) {
    entries = (await engine.call.modulesOfProcess(pid)).map((row) => ({ ...row, base: BigInt(row.base) }));
    const { loaded, unloaded } = binaries.refresh();
    for (const module of unloaded) print('unload', module);
    for (const module of loaded) print('load', module);
    if (entries.length === 0) return void process.stderr.write(`${printable(name)} (${pid}) has ended.\n`);
    await sleep(WATCH_INTERVAL);
  }
}

export function addModulesCommand(program: Command): void {
  program
    .command('modules')
    .description('list the modules of a process, by base address')
    .requiredOption('--process <name|pid>', 'the process')
    .option('--watch', 'go on to print each load and unload, until the process ends')
    .option('--json', 'print a JSON array; with --watch, one JSON object for each line')
    .action((options: Options, command: Command) =>
      withEngine(
        command,
        async (engine) => {
          const chosen = await chooseProcess(engine, options.process);
          await (options.watch ? watch : list)(engine, chosen, options.json);
        },
        { programs: [options.process] },
      ),
    );
}

import type { Command } from 'commander';
import { compare, namesOfWindows, summaryOf, type Comparison } from '../recorder/snapshot/compare';
import type { SavedWindows } from '../recorder/snapshot/file';
import { withEngine } from './engine';
import { CliError } from './errors';
import { printJson } from './printing';
import { readSnapshotArgument } from './snapshot-input';

const MARKS = { added: '+', removed: '-', changed: '~' };

function linesOf({ windows }: Comparison): string[] {
  return windows.flatMap((window) =>
    [window, ...window.controls].flatMap(({ change, description, properties }, index) => {
      const indent = index === 0 ? '' : '  ';
      return [
        `${indent}${MARKS[change]} ${description}`,
        ...properties.map(({ property, before, after }) => `${indent}    ${property}: ${before} -> ${after}`),
      ];
    }),
  );
}

async function openNow(old: SavedWindows, command: Command): Promise<SavedWindows> {
  const names = namesOfWindows(old);
  const programs = names.map(({ processName }) => processName);
  const live = await withEngine(command, (engine) => engine.call.takeCounterparts(names, old.title ?? null), {
    programs,
  });
  if (live.windows.length === 0) throw new CliError('None of the saved windows is open.', 2);
  return live;
}

async function printDifferences(
  oldPath: string,
  newPath: string | undefined,
  { json }: { json?: boolean },
  command: Command,
): Promise<void> {
  const old = await readSnapshotArgument(oldPath);
  const comparison = compare(
    old,
    await (newPath === undefined ? openNow(old, command) : readSnapshotArgument(newPath)),
  );
  if (json) printJson(comparison.windows);
  else process.stdout.write([...linesOf(comparison), `${summaryOf(comparison)}.\n`].join('\n'));
  for (const note of comparison.notes) process.stderr.write(`${note}\n`);
  if (comparison.windows.length > 0) process.exitCode = 1;
}

export function addDiffCommand(program: Command): void {
  program
    .command('diff')
    .description('list the controls that were added, removed and changed between two snapshots')
    .argument('<old>', 'a snapshot file')
    .argument('[new]', "another; without it, the program's windows as they are now")
    .option('--json', 'print the differences as a JSON array')
    .action(printDifferences);
}

import { Option, type Command } from 'commander';
import type { ElementSourceName } from '../native-bridge/desktop/elements';
import type { Engine } from '../recorder/engine/transport/client';
import { copyOfPicked } from '../recorder/export/copy-as';
import { EXPORT_TARGETS, type ExportTarget } from '../recorder/export/target-names';
import type { Picked } from '../recorder/selectors/candidate';
import { readPoint, type PointReport } from '../recorder/selectors/reports';
import { coordinateArgument } from './arguments';
import { autoItName } from '../recorder/snapshot/runner-names';
import { describeNode } from '../recorder/snapshot/tree';
import { noteSources, sourceOption, useSource } from './element-source';
import { withEngine } from './engine';
import { CliError } from './errors';
import { printJson } from './printing';
import { readSnapshotArgument, sourceOf } from './snapshot-input';

interface Options {
  json?: boolean;
  from?: string;
  source?: ElementSourceName;
  to?: ExportTarget;
}

function printCopy(picked: Picked, target: ExportTarget): void {
  const { text, remarks } = copyOfPicked(picked, target);
  for (const { severity, message, remedy } of remarks) console.error(`${severity}: ${message} ${remedy}`);
  if (text === null) process.exitCode = 1;
  else process.stdout.write(text);
}

async function printPoint(
  x: number,
  y: number,
  { json, from, source, to }: Options,
  command: Command,
): Promise<void> {
  async function readLive(engine: Engine): Promise<PointReport | null> {
    let found = await engine.call.readPoint({ x, y });
    if (found && source) {
      await useSource(engine, [found.window], source);
      found = await engine.call.readPoint({ x, y });
    }
    if (found) await noteSources(engine, [found.window]);
    return found;
  }
  const saved = from === undefined ? null : await readSnapshotArgument(from);
  const report = saved
    ? readPoint(sourceOf(saved), { x, y }, saved.desktop)
    : await withEngine(command, readLive);
  if (!report)
    throw new CliError(`There is no window at ${x},${y}${from === undefined ? '' : ` in ${from}`}.`, 1);
  const { picked, ...found } = report;
  const { names } = picked;
  if (to) return printCopy(picked, to);
  if (json)
    return printJson({ ...found, classNN: names?.classNN ?? null, autoIt: names && autoItName(names) });
  // As comments, so that all of the output is a script.
  const control = report.control ? describeNode(report.control) : 'none';
  process.stdout.write(
    `// Window:  ${describeNode(report.window)}\n// Control: ${control}\n${report.script}`,
  );
}

export function addAtCommand(program: Command): void {
  program
    .command('at')
    .description('show the control at a screen point, and the script that selects it')
    .argument('<x>', 'pixels from the left of the primary monitor', coordinateArgument)
    .argument('<y>', 'pixels from its top', coordinateArgument)
    .addOption(sourceOption())
    .option('--from <file>', 'look in a snapshot instead of at the desktop')
    .option('--json', 'print the window, the control and the script as JSON')
    .addOption(
      new Option('--to <target>', 'print a few lines for this runner in place of the script')
        .choices(EXPORT_TARGETS)
        .conflicts('json'),
    )
    .action(printPoint);
}

import type { Command } from 'commander';
import { coordinateArgument } from './arguments';
import { describeNode } from '../recorder/snapshot/tree';
import { withEngine } from './engine';
import { CliError } from './errors';
import { printJson } from './printing';

async function printPoint(
  x: number,
  y: number,
  { json }: { json?: boolean },
  command: Command,
): Promise<void> {
  const report = await withEngine(command, (engine) => engine.call.readPoint({ x, y }));
  if (!report) throw new CliError(`There is no window at ${x},${y}.`, 1);
  if (json) return printJson(report);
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
    .option('--json', 'print the window, the control and the script as JSON')
    .action(printPoint);
}

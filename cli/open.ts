import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { CliError } from './errors';
import { hasDisplay, openApp } from './launch/open-app';

function faultOf(argument: string): string {
  if (argument.startsWith('-')) return `There is no option ${argument}.`;
  if (existsSync(argument)) return 'The app opens one file at a time.';
  return `"${argument}" is neither a command nor a file.`;
}

async function open(program: Command, file: string | undefined): Promise<void> {
  const stray = file !== undefined && !existsSync(file) ? file : program.args[1];
  if (stray !== undefined) throw new CliError(`${faultOf(stray)} See casement --help.`, 2);
  if (!hasDisplay()) throw new CliError('There is no display to open the app on: DISPLAY is not set.', 2);
  const { desktop } = program.opts<{ desktop?: string }>();
  if (desktop) process.env.CASEMENT_DESKTOP = desktop;
  const files = file === undefined ? [] : [path.resolve(file)];
  process.exitCode = await openApp(path.dirname(__dirname), files, console.error);
}

/** Without a subcommand, `casement` opens the app. */
export function addOpenCommand(program: Command): void {
  program
    .argument('[file]', 'without a command, open the app with this script or snapshot')
    .usage('[options] [file | command]')
    .helpCommand(true)
    // So that a mistyped command is reported as that, whatever follows it.
    .allowExcessArguments()
    .allowUnknownOption()
    .action((file: string | undefined) => open(program, file));
}

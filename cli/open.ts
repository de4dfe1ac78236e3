import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { CliError } from './errors';
import { hasDisplay, openApp } from './launch/open-app';

async function open(program: Command, file: string | undefined): Promise<void> {
  if (file !== undefined && !existsSync(file)) {
    throw new CliError(`"${file}" is neither a command nor a file. See casement --help.`, 2);
  }
  if (program.args.length > 1) throw new CliError('The app opens one file at a time.', 2);
  if (!hasDisplay()) throw new CliError('There is no display to open the app on: DISPLAY is not set.', 2);
  const { desktop } = program.opts<{ desktop?: string }>();
  if (desktop) process.env.CASEMENT_DESKTOP = desktop;
  const files = file === undefined ? [] : [path.resolve(file)];
  process.exitCode = await openApp(path.dirname(__dirname), files, console.error);
}

/** Without a subcommand, `casement` opens the app. */
export function addOpenCommand(program: Command): void {
  program
    .argument('[file]', 'without a command, open the app with this script')
    .usage('[options] [file | command]')
    .helpCommand(true)
    // So that a mistyped command is reported as that, whatever follows it.
    .allowExcessArguments()
    .action((file: string | undefined) => open(program, file));
}

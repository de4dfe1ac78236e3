import { Option, type Command } from 'commander';
import { check, DIALECTS, type CheckOptions } from '../recorder/language/checker';
import { describeProblem, isError, type Problem } from '../recorder/language/problem';
import { forEachScript } from './script-input';

interface Options extends CheckOptions {
  json?: boolean;
}

function toJson(file: string, { span, severity, code, message, remedy }: Problem): object {
  return { file, line: span.line, column: span.column, severity, code, message, remedy };
}

async function checkFiles(paths: string[], { dialect, json }: Options): Promise<void> {
  const found: object[] = [];
  try {
    await forEachScript(paths, (path, { text }) => {
      for (const problem of check(text, { dialect })) {
        if (isError(problem)) process.exitCode = 1;
        if (json) found.push(toJson(path, problem));
        else process.stdout.write(`${describeProblem(path, problem)}\n`);
      }
    });
  } finally {
    if (json) process.stdout.write(`${JSON.stringify(found, null, 2)}\n`);
  }
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('report the problems in scripts')
    .argument('<file...>', 'scripts to check')
    .addOption(
      new Option('--dialect <name>', "also report what that vendor's client lacks").choices(DIALECTS),
    )
    .option('--json', 'print the problems as a JSON array')
    .action(checkFiles);
}

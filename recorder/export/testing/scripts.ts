// Scripts that the tests of several targets share.
import { exportScript } from '../export-script';
import type { ExportTarget } from '../target-names';

export { COMMANDS, EVERYTHING, EXAMPLES, WHOLE_SCRIPTS } from './commands';

export const PROGRAM_TARGETS = ['autohotkey', 'autoit', 'pywinauto', 'powershell', 'libreautomate'] as const;

export function exported(script: string, target: ExportTarget): string {
  const { text, problems } = exportScript(script, target);
  if (text === null) throw new Error(`${script}: ${problems[0]?.message}`);
  return text;
}

export function notes(script: string, target: ExportTarget): string[] {
  const { problems } = exportScript(script, target);
  return problems.map(({ span, severity, message }) => `${span.line} ${severity}: ${message}`);
}

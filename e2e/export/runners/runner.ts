// What the tests need to know of a program that runs exports.
import type { ExportTarget } from '../../../recorder/export/target-names';

export interface Command {
  /** For `wine`. */
  args: string[];
  env?: NodeJS.ProcessEnv;
}

export interface Runner {
  target: ExportTarget;
  /** Says so where it is not the real runner. */
  title: string;
  /** Why this machine cannot have it; its tests are then skipped. */
  absence: string | null;
  /** Why it cannot run this script under Wine. */
  cannotRun?(script: string): string | undefined;
  /** Given the Unix path of an export. */
  command(file: string): Promise<Command>;
}

export function unlessSet(variable: string) {
  return process.env[variable] ? null : `${variable} is not set`;
}

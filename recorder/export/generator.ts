// The contract behind every target. A new target is one `Generator`, named in `target-names.ts` and `targets.ts`.
import type { Problem } from '../language/problem';
import type { Located, Script } from '../language/syntax';

export interface ExportContext {
  /** The name that the export is likely to be saved under, for the line that says how to run it. */
  fileName: string;
  /** Says that the export does this differently or less strictly. */
  warn(where: Located, message: string, remedy: string): void;
  /** Says that the target cannot do this at all. */
  refuse(where: Located, message: string, remedy: string): void;
}

export interface Generator {
  label: string;
  /** Without its dot. */
  extension: string;
  /** How its files are stored. Some runners take a file without a byte order mark for ANSI text. */
  format: { encoding: 'utf-8' | 'utf-8-bom'; lineEnd: '\n' | '\r\n' };
  /** Given a script without errors; lines end in `\n`. */
  generate(script: Script, context: ExportContext): string;
}

export interface ExportResult {
  /** Null when the script itself has errors. */
  text: string | null;
  /** The script's errors, or else what the target cannot do (errors) or does differently (warnings). */
  problems: Problem[];
}

// What a programming language must say for `writeProgram` to write a script in it. Every such target
// has helpers of the same names and parameters; names are given here in PascalCase.
import type { Chord } from '../../../native-bridge/desktop/keys';

/** An expression in the target's language. */
export type Code = string;

export type RegexFlavour = 'pcre' | 'python' | 'dotnet';

export interface Call {
  name: string;
  args?: Code[];
  /** Every optional parameter in the helper's order, undefined where the default serves. */
  options?: Record<string, Code | undefined>;
}

/** One piece of a `SendKeys`. */
export type KeyItem = { text: string } | { value: Code } | { chord: Chord };

export type SelectorCode = Record<'className' | 'name' | 'text' | 'index' | 'id', Code | undefined>;

export interface ProgramParts {
  /** Comment lines. */
  header: string[];
  steps: string[];
  /** Blocks that could not be written where they stand. */
  functions: string[][];
}

export interface Dialect {
  regex: RegexFlavour;
  commentMark: string;
  howToRun(fileName: string): string[];
  quote(text: string): Code;
  concatenate(parts: Code[]): Code;
  boolean(value: boolean): Code;
  constant(name: string): Code;
  expression(call: Call): Code;
  statement(call: Call): string;
  selector(selector: SelectorCode): Code;
  /** The arguments of `SendKeys`. Throws `Unsupported` for a key that the runner lacks. */
  keys(items: KeyItem[]): Code[];
  /** The most parts of a menu path that `SelectMenu` takes. */
  menuDepth?: number;
  /** Runs the body if the call gives true. */
  when(condition: Call, body: string[]): string[];
  /** Hands the body to the call as a function; `name` is unique. */
  callback(call: Call, name: string, body: string[]): { lines: string[]; hoisted?: string[] };
  program(parts: ProgramParts): string;
}

export { Unsupported } from '../generator';

import { ATTRIBUTE_INFO } from '../../language/attributes';
import type { Script } from '../../language/syntax';
import { attributesIn } from '../../language/walk';
import type { Generator } from '../generator';
import type { Dialect } from './dialect';
import { commentLine, StepWriter } from './steps';

function variablesNote(script: Script): string[] {
  const variables = new Set(attributesIn(script.statements).map(({ name }) => ATTRIBUTE_INFO[name].variable));
  if (variables.size === 0) return [];
  return [`Reads ${[...variables].join(', ')} from the environment, and asks for any that is missing.`];
}

/** The `generate` of a target that is a programming language. */
export function writeProgram(dialect: Dialect): Generator['generate'] {
  return (script, context) => {
    const writer = new StepWriter(script, dialect, context);
    const steps = writer.lines(script.statements);
    const header = [
      ...dialect.howToRun(context.fileName),
      ...variablesNote(script),
      'Exported by Casement. Times are in milliseconds. A failure ends with exit code 1.',
    ].map((text) => commentLine(dialect, text));
    return dialect.program({ header, steps, functions: writer.functions });
  };
}

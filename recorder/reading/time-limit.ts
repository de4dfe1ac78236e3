import { createContext, Script, type Context } from 'node:vm';

const LIMIT_MS = 1000;
const callMatch = new Script('match()');
let context: Context | undefined;

export class PatternTooSlowError extends Error {
  constructor() {
    super(
      `The regular expression was stopped after ${LIMIT_MS} ms. A repeat inside a repeat, as in (a+)+, is the usual cause.`,
    );
  }
}

/** Stops a match that runs away. It is cut off where it stands, so it must hold nothing and call no program. */
export function withTimeLimit<T>(match: () => T): T {
  context ??= createContext();
  context.match = match;
  try {
    return callMatch.runInContext(context, { timeout: LIMIT_MS }) as T;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      ? new PatternTooSlowError()
      : error;
  } finally {
    context.match = undefined;
  }
}

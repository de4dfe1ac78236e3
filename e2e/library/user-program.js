// A user's program. Each line of input is a function to call with the library; each line of output, what came of it.
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import * as casement from 'casement';
import * as robot from 'casement/robot';

const library = { ...casement, robot, require: createRequire(import.meta.url) };

function plain(_key, value) {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Map) return Object.fromEntries(value);
  return value instanceof library.Window ? value.handle : value;
}

/** Gives what an action throws or rejects with, or null. */
library.failure = async (action) => {
  try {
    await action();
    return null;
  } catch ({ name, message, reason }) {
    return { name, message, reason };
  }
};

createInterface({ input: process.stdin }).on('line', async (line) => {
  const { id, source, args } = JSON.parse(line);
  try {
    const value = await (0, eval)(`(${source})`)(library, ...args);
    console.log(JSON.stringify({ id, value }, plain));
  } catch (error) {
    console.log(JSON.stringify({ id, error: error.stack }));
  }
});

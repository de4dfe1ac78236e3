import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { cachePath, ensureFolder } from './cache';

// Under Wine, Node cannot make a socket of a Unix pipe, so any mention of process.stderr throws EBADF, even
// inside require('assert'). Plain reads and writes work.
const SHIM = `
const fs = require('node:fs');
const { Writable } = require('node:stream');
const writer = (fd) => Object.assign(new Writable({
  write(chunk, _encoding, done) {
    try {
      for (let sent = 0; sent < chunk.length; ) sent += fs.writeSync(fd, chunk, sent);
    } catch (error) {
      return done(error);
    }
    done();
  },
}), { fd });
const replace = (name, make) => {
  let stream;
  Object.defineProperty(process, name, { configurable: true, get: () => (stream ??= make()) });
};
if (require('node:worker_threads').isMainThread) {
  replace('stdin', () => fs.createReadStream(null, { fd: 0 }));
  replace('stdout', () => writer(1));
  replace('stderr', () => writer(2));
}
`;

/** A file for Node's `--require` that gives it working standard streams. */
export async function ensureStdioShim(): Promise<string> {
  const folder = cachePath(`stdio-${createHash('sha1').update(SHIM).digest('hex').slice(0, 8)}`);
  await ensureFolder(folder, (draft) => writeFile(path.join(draft, 'stdio.cjs'), SHIM));
  return path.join(folder, 'stdio.cjs');
}

import { appendFileSync, readFileSync, truncateSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Binary } from './binary';
import { BinaryError } from './reader';
import { reportOf } from './report';
import { buildElf, buildPe, output, workshop } from './testing/toolchain';

const shop = workshop();
const [elf32, elf64, pe32, pe64] = [
  buildElf(shop, 32),
  buildElf(shop, 64),
  buildPe(shop, 32),
  buildPe(shop, 64),
];

describe('what is no binary', () => {
  output('mkfifo', shop.path('pipe'));
  const core = readFileSync(elf64.static).fill(4, 16, 17);

  test.each([
    [shop.path('missing'), 'does not exist'],
    [shop.path('.'), 'is a folder'],
    [shop.path('pipe'), 'is a pipe'],
    ['/dev/zero', 'is a device'],
    [shop.write('empty', ''), 'is empty'],
    [shop.write('script', '#!/bin/sh\n'), 'is a script'],
    [shop.path('library.c'), 'is not a PE or ELF file'],
    [shop.path('library64.a'), 'is an archive'],
    [shop.write('core', core), 'is a core dump'],
    [shop.write('dos.exe', 'MZ'.padEnd(200, '\0')), 'has no PE header'],
  ])('%#: $1', (path, problem) => {
    expect(() => Binary.open(path)).toThrow(`${path} ${problem}`);
  });
});

describe.each(
  Object.entries({
    'ELF32 library': elf32.library,
    'ELF64 object': elf64.object,
    'ELF64 program': '/bin/true',
    'PE32 program': pe32.dynamic,
    'PE64 library': pe64.library,
    'PE64 object': pe64.object,
  }),
)('a damaged %s', (_name, path) => {
  const whole = readFileSync(path);

  test('is refused wherever it is cut off', () => {
    const cut = fc.oneof(fc.integer({ min: 0, max: 400 }), fc.integer({ min: 0, max: whole.length - 1 }));
    fc.assert(
      fc.property(cut, (length) => {
        expect(() => Binary.fromBytes(whole.subarray(0, length))).toThrow(BinaryError);
      }),
      { seed: 7, numRuns: 150 },
    );
  });

  test('is read, or refused with a BinaryError, whatever its headers and tables hold', () => {
    const tables = Binary.open(path).sections.map(({ fileOffset }) => fileOffset);
    const start = fc.oneof(
      fc.constantFrom(0, 128, 256, 512),
      fc.constantFrom(...tables),
      fc.constant(whole.length - 256),
    );
    const value = fc.oneof(fc.constantFrom(0, 1, 0xffff, 0x7fffffff, 0xffffffff), fc.nat(whole.length));
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.array(fc.tuple(start, fc.nat(127), value), { minLength: 1, maxLength: 6 }), (edits) => {
        const bytes = Buffer.from(whole);
        for (const [at, step, word] of edits)
          bytes.writeUInt32LE(word, Math.min(at + step * 2, bytes.length - 4));
        try {
          const binary = Binary.fromBytes(bytes);
          JSON.stringify(reportOf(binary));
          binary.resolve(binary.entry ?? 0n);
          outcomes.add('read');
        } catch (error) {
          if (!(error instanceof BinaryError)) throw error;
          outcomes.add('refused');
        }
      }),
      { seed: 7, numRuns: 500 },
    );
    expect(outcomes.size).toBe(2);
  });
});

test('many symbols that share one huge name are refused', () => {
  shop.write(
    'names.s',
    `${'n'.repeat(200_000)}:\n${Array.from({ length: 5000 }, (_, n) => `s${n}:\n`).join('')}`,
  );
  const bytes = readFileSync(shop.build('names.o', 'as names.s'));
  const table = Binary.fromBytes(bytes).sections.find(({ name }) => name === '.symtab');
  for (let at = 0; at < table.size; at += 24) bytes.writeUInt32LE(1, table.fileOffset + at);
  expect(() => Binary.fromBytes(bytes).symbols).toThrow('repeat without end');
});

test.each([elf64.library, pe64.library])('%#: only a little of a 200 MB file is read', (original) => {
  const path = shop.write('huge', readFileSync(original));
  truncateSync(path, 200_000_000);
  const bytesRead = () => Number(/rchar: (\d+)/.exec(readFileSync('/proc/thread-self/io', 'utf8'))[1]);
  const before = bytesRead();
  expect(reportOf(Binary.open(path)).fileSize).toBe(200_000_000);
  expect(bytesRead() - before).toBeLessThan(500_000);
});

test('symbols are read at first use, and never from a file that has changed', () => {
  const path = shop.write('changing', readFileSync(elf64.library));
  const binary = Binary.open(path);
  const { exports } = binary;
  appendFileSync(path, 'more');
  expect(binary.exports).toBe(exports);
  expect(() => binary.symbols).toThrow('has changed since it was opened');
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Binary } from '../binary';
import { buildPe, output, workshop } from '../testing/toolchain';

const WINE = '/usr/lib/x86_64-linux-gnu/wine';
const shop = workshop();
const big = (digits) => BigInt(`0x${digits}`);
const rows = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const unique = (items) => [...new Set(items)].sort();

function expectLinkageAsObjdump(binary, text) {
  const field = (name) => big(new RegExp(`^${name}\\s+(\\S+)`, 'm').exec(text)[1]);
  const base = field('ImageBase');
  expect(binary.entry ?? base).toBe(base + field('AddressOfEntryPoint'));
  expect([binary.lowAddress, binary.highAddress]).toEqual([base, base + field('SizeOfImage') - 1n]);
  expect(binary.mappedSize).toBe(Number(field('SizeOfImage')));

  const names = rows(
    text.split('[Ordinal/Name Pointer] Table')[1]?.split('\n\n')[0] ?? '',
    /\[ *(\d+)\] (\S+)/g,
  );
  const exports = rows(text, /\[ *(\d+)\] \+base\[ *(\d+)\] (\S+) (?:Export RVA|Forwarder RVA -- (\S+))/g);
  expect(binary.exports).toEqual(
    exports.map(([slot, ordinal, rva, forwardedTo]) => ({
      name: names.find(([named]) => named === slot)?.[1] ?? null,
      ordinal: Number(ordinal),
      address: forwardedTo ? null : base + big(rva),
      forwardedTo,
    })),
  );
  const imports = rows(text, /DLL Name: (\S+)\n.*\n((?:\t.*\n)*)/g).flatMap(([library, lines]) =>
    rows(lines, /^\t(\S+)\s+\S+ +(\S+)/gm).map(([thunk, name]) =>
      name === '<none>' ? { library, name: null, ordinal: Number(big(thunk) & 0xffffn) } : { library, name },
    ),
  );
  expect(binary.imports.filter(({ delayed }) => !delayed)).toEqual(imports);
}

function expectAsBinutils(path) {
  const binary = Binary.open(path);
  const text = output('x86_64-w64-mingw32-objdump', '-phw', path);
  expect(binary.bits).toBe(/file format \S+i386/.test(text) ? 32 : 64);
  expect(binary.sections.map((s) => [s.name, s.size, s.address, s.fileOffset])).toEqual(
    rows(text, /^ +\d+ (\S+) +(\S+) +(\S+) +\S+ +(\S+) +2\*\*/gm).map(([name, size, address, offset]) => [
      name,
      parseInt(size, 16),
      big(address),
      parseInt(offset, 16),
    ]),
  );
  if (binary.type !== 'relocatable') expectLinkageAsObjdump(binary, text);
  const listed = rows(output('x86_64-w64-mingw32-nm', '-P', '--defined-only', path), /^(\S+) (\S) (\S+)/gm)
    .filter(([name, letter]) => !(name.startsWith('.') && /[a-zN]/.test(letter)))
    .map(([name, , address]) => ({ name, address: big(address) }));
  const named = binary.exports.filter(({ name, address }) => name && address !== null);
  const keys = (symbols) => unique(symbols.map(({ name, address }) => `${name} ${address}`));
  expect(keys(binary.symbols)).toEqual(keys([...listed, ...named]));
  return binary;
}

describe.each([32, 64])('%i-bit files', (bits) => {
  const files = buildPe(shop, bits);
  const decorated = (name) => (bits === 32 ? `_${name}` : name);

  test.each([
    ['object', 'relocatable', true],
    ['library', 'shared-library', true],
    ['static', 'static', true],
    ['dynamic', 'dynamic', false],
  ])('%s is as binutils reports', (name, type, hasLineData) => {
    const binary = expectAsBinutils(files[name]);
    expect(binary).toMatchObject({ format: 'pe', type, hasLineData, bits });
    expect(binary.symbols.map((symbol) => symbol.name)).toContain(decorated('triple'));
  });

  test('ordinals and forwarders are kept', () => {
    expect(Binary.open(files.library).exports).toMatchObject([
      { name: 'triple', ordinal: 5 },
      { name: 'counter', ordinal: 6 },
      { name: null, ordinal: 9 },
      { name: 'nap', address: null, forwardedTo: 'kernel32.Sleep' },
    ]);
    expect(Binary.open(files.dynamic).imports).toContainEqual({
      library: `library${bits}.dll`,
      name: null,
      ordinal: 9,
    });
  });

  test('an object file exports what it defines and imports what it lacks', () => {
    const { exports, imports } = Binary.open(files.program);
    expect(exports.map(({ name }) => name)).toEqual([decorated('start')]);
    expect(imports.map(({ name }) => name).sort()).toEqual(['by_number', 'triple'].map(decorated));
  });

  test('an address resolves to its section and nearest symbol', () => {
    const binary = Binary.open(files.library);
    expect(binary.resolve(binary.exports[0].address + 5n)).toMatchObject({
      section: { name: '.text', permissions: 'r-x' },
      symbol: { name: 'triple' },
      offset: 5,
    });
  });

  // GNU ld cannot write these flags, so the entry for its build ID is turned into one that has them.
  test.each([
    [0x01, true, false],
    [0x40, false, true],
  ])('extended DLL characteristics %i show in the properties', (flags, shadowStack, branchTracking) => {
    const emulation = bits === 32 ? 'i386pe' : 'i386pep';
    const bytes = readFileSync(
      shop.build('id.dll', `ld -m ${emulation} --shared -e 0 --build-id library${bits}.obj`),
    );
    const before = Binary.fromBytes(bytes);
    expect(before.properties).toEqual({ shadowStack: false, branchTracking: false });
    const entry = before.sections.find(({ name }) => name === '.buildid').fileOffset;
    bytes.writeUInt32LE(20, entry + 12);
    bytes.writeUInt32LE(flags, bytes.readUInt32LE(entry + 24));
    expect(Binary.fromBytes(bytes).properties).toEqual({ shadowStack, branchTracking });
  });
});

test.each([
  'kernel32.dll',
  'user32.dll',
  'comctl32.dll',
  'shlwapi.dll',
  'notepad.exe',
  '../i386-windows/zlib1.dll',
])("Wine's %s is as binutils reports", (name) => {
  expect(expectAsBinutils(`${WINE}/x86_64-windows/${name}`).imports.length).toBeGreaterThan(10);
});

test('an object file in the big format is as binutils reports', () => {
  const path = shop.build('big.obj', 'x86_64-w64-mingw32-gcc -c -Wa,-mbig-obj library.c');
  expect(expectAsBinutils(path).exports.map(({ name }) => name)).toContain('triple');
});

// GNU ld leaves the delay directory empty, so a program's import table is rewritten as one.
test('delayed imports are listed', () => {
  const bytes = readFileSync(shop.path('dynamic64.exe'));
  const { imports, sections } = Binary.fromBytes(bytes);
  const table = sections.find(({ name }) => name === '.idata').fileOffset;
  const [thunks, library] = [bytes.readUInt32LE(table), bytes.readUInt32LE(table + 12)];
  [1, library, 0, 0, thunks].forEach((word, index) => bytes.writeUInt32LE(word, table + index * 4));
  const directory = (index) => bytes.readUInt32LE(60) + 136 + index * 8;
  bytes.copyWithin(directory(13), directory(1), directory(2)).fill(0, directory(1), directory(2));
  expect(imports).toHaveLength(2);
  expect(Binary.fromBytes(bytes).imports).toEqual(imports.map((each) => ({ ...each, delayed: true })));
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Binary } from '../binary';
import { buildElf, output, workshop } from '../testing/toolchain';

const shop = workshop();
const big = (digits) => BigInt(`0x${digits}`);
const rows = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const unique = (items) => [...new Set(items)].sort();

function expectAsBinutils(path) {
  const binary = Binary.open(path);
  const text = output('readelf', '-hSldnW', path);
  expect(`${binary.format}${binary.bits}`).toBe(/Class: +(\S+)/.exec(text)[1].toLowerCase());
  expect(binary.entry ?? 0n).toBe(big(/Entry point address: +0x(\S+)/.exec(text)[1]));
  expect(binary.interpreter).toBe(/interpreter: (.*)\]/.exec(text)?.[1] ?? null);
  expect(binary.libraries).toEqual(rows(text, /\(NEEDED\).*\[(.*)\]/g).flat());
  expect(binary.properties).toEqual({
    shadowStack: /feature: .*SHSTK/.test(text),
    branchTracking: /feature: IBT/.test(text),
  });
  const loads = rows(text, /^ +LOAD +\S+ 0x(\S+) \S+ \S+ 0x(\S+)/gm)
    .map(([address, size]) => ({ address: big(address), size: parseInt(size, 16) }))
    .filter(({ size }) => size > 0);
  expect(binary.regions).toEqual(loads);
  expect(binary.lowAddress).toBe(loads[0]?.address ?? null);
  expect(binary.highAddress).toBe(loads.length ? loads.at(-1).address + BigInt(loads.at(-1).size - 1) : null);
  expect(
    binary.sections.map((s) => [s.name, s.address, s.fileOffset, s.size, s.permissions.includes('x')]),
  ).toEqual(
    rows(text, /^ +\[ *[1-9]\d*\] (\S+) +\S+ +(\S+) (\S+) (\S+) \S+ +([A-Za-z]*)/gm).map(
      ([name, address, offset, size, flags]) => [
        name,
        big(address),
        parseInt(offset, 16),
        parseInt(size, 16),
        flags.includes('X'),
      ],
    ),
  );

  // Naming the target saves nm from loading every compiler plug-in to find it.
  const target = `elf${binary.bits}-${/big endian/.test(text) ? 'big' : 'little'}`;
  const nm = (...flags) =>
    rows(output('nm', '-P', '--target', target, ...flags, path), /^([^\s@]+)@*(\S*) (\S) *(\S*) *(\S*)$/gm);
  const defined = [...nm('--defined-only'), ...nm('--defined-only', '-D')];
  expect(unique(binary.symbols.map((s) => `${s.name} ${s.address} ${s.size}`))).toEqual(
    unique(defined.map(([name, , , address, size]) => `${name} ${big(address)} ${big(size || 0)}`)),
  );
  const linked = binary.type === 'relocatable' ? '-g' : '-D';
  const exported = nm(linked, '--defined-only');
  expect(
    unique(
      binary.exports.map((e) => `${e.name} ${e.address} ${e.version === e.name ? '' : (e.version ?? '')}`),
    ),
  ).toEqual(unique(exported.map(([name, version, , address]) => `${name} ${big(address)} ${version}`)));
  const copied = rows(output('readelf', '-rW', path), /_COPY +\S+ +([^\s@]+)@(\S+)/g);
  const imports = unique(binary.imports.map((i) => `${i.name} ${i.version ?? ''}`));
  const ownNames = new Set(exported.map(([name]) => name));
  const notOwn = (line) => !ownNames.has(line.split(' ')[0]);
  expect(imports.filter(notOwn)).toEqual(
    unique(nm(linked, '-u').map(([name, version]) => `${name} ${version}`)),
  );
  expect(imports).toEqual(expect.arrayContaining(copied.map((pair) => pair.join(' '))));
  return binary;
}

function withoutSectionTable(path) {
  const bytes = readFileSync(path);
  const [offsetAt, size, countsAt] = bytes[4] === 1 ? [32, 4, 48] : [40, 8, 60];
  return Binary.fromBytes(bytes.fill(0, offsetAt, offsetAt + size).fill(0, countsAt, countsAt + 4));
}

describe.each([32, 64])('%i-bit files', (bits) => {
  const files = buildElf(shop, bits);

  test.each([
    ['object', 'relocatable', true],
    ['library', 'shared-library', true],
    ['static', 'static', true],
    ['dynamic', 'dynamic', false],
    ['pie', 'shared-library', false],
  ])('%s is as binutils reports', (name, type, hasLineData) => {
    const binary = expectAsBinutils(files[name]);
    expect(binary).toMatchObject({ type, hasLineData, bits, machine: bits === 32 ? 'x86' : 'x86-64' });
    expect(binary.symbols.length).toBeGreaterThan(0);
  });

  test.each([
    ['full', true, true],
    ['return', true, false],
    ['branch', false, true],
    ['none', false, false],
  ])('-fcf-protection=%s shows in the properties', (mode, shadowStack, branchTracking) => {
    const path = shop.build(
      `${mode}${bits}`,
      `gcc -m${bits} -nostdlib -shared -fPIC -fcf-protection=${mode} library.c`,
    );
    expect(Binary.open(path).properties).toEqual({ shadowStack, branchTracking });
  });

  test('exports and imports survive the loss of the section table', () => {
    const oldHash = shop.build(
      `sysv${bits}`,
      `gcc -m${bits} -nostdlib -shared -Wl,--hash-style=sysv library.o${bits}`,
    );
    for (const path of [files.library, files.pie, files.dynamic, oldHash, '/bin/ls']) {
      const [whole, stripped] = [Binary.open(path), withoutSectionTable(path)];
      expect(stripped.sections).toEqual([]);
      expect([stripped.exports, stripped.imports]).toEqual([whole.exports, whole.imports]);
    }
    const library = withoutSectionTable(files.library);
    const { address } = library.exports.find(({ name }) => name === 'triple');
    expect(library.resolve(address + 1n)).toMatchObject({
      section: null,
      symbol: { name: 'triple' },
      offset: 1,
    });
  });

  test('an address resolves to its section and nearest symbol', () => {
    const binary = Binary.open(files.static);
    const at = (name) => binary.symbols.find((symbol) => symbol.name === name).address;
    expect(binary.resolve(at('triple') + 3n)).toMatchObject({
      section: { name: '.text' },
      symbol: { name: 'triple', kind: 'function' },
      offset: 3,
    });
    expect(binary.resolve(at('triple') - 1n).symbol.name).toBe('hidden_with_a_long_name');
    expect(binary.resolve(at('buffer') + 69_999n)).toMatchObject({
      section: { name: '.bss' },
      symbol: { name: 'buffer' },
    });
    const frames = binary.sections.find(({ name }) => name === '.eh_frame');
    expect(binary.resolve(frames.address + 2n)).toEqual({ section: frames, symbol: null, offset: 2 });
    expect(binary.resolve(binary.lowAddress + 1n)).toEqual({ section: null, symbol: null, offset: 1 });
    expect(binary.resolve(binary.highAddress + 1n)).toBeNull();
  });

  test('a big-endian file is read', () => {
    output(
      'objcopy',
      '-I',
      'binary',
      '-O',
      `elf${bits}-big`,
      shop.path('library.c'),
      shop.path('big-endian'),
    );
    expect(expectAsBinutils(shop.path('big-endian')).symbols).toHaveLength(3);
  });
});

const libc = output('gcc', '-print-file-name=libc.so.6').trim();

test.each(['/bin/ls', '/bin/bash', '/sbin/ldconfig', libc])('%s is as binutils reports', (path) => {
  expectAsBinutils(path);
});

test('a versioned import names its library', () => {
  expect(Binary.open('/bin/ls').imports.find(({ name }) => name === 'malloc').library).toBe('libc.so.6');
});

test('of several names for an address, the public one is given', () => {
  const binary = Binary.open(libc);
  expect(
    binary.resolve(binary.exports.find(({ name }) => name === '__libc_malloc').address).symbol.name,
  ).toBe('malloc');
});

test('more sections than 16 bits count', () => {
  const lines = Array.from({ length: 66_000 }, (_, n) => `.section .s${n},"a"\n`);
  shop.write('many.s', `${lines.join('')}last: .byte 1\n`);
  const binary = Binary.open(shop.build('many.o', 'as many.s'));
  expect(binary.sections.filter(({ name }) => /^\.s\d/.test(name))).toHaveLength(66_000);
  expect(binary.symbols).toMatchObject([{ name: 'last', section: '.s65999' }]);
});

test('a separate debug file has its symbols and line data', () => {
  output('objcopy', '--only-keep-debug', shop.path('library.so64'), shop.path('debug'));
  const binary = Binary.open(shop.path('debug'));
  expect(binary.hasLineData).toBe(true);
  expect(binary.symbols.map(({ name }) => name)).toContain('triple');
});

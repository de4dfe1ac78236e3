import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '../support';

test('casement binary prints what objdump does, with no desktop', async ({ cli, folder, programs }) => {
  const exe = await programs.exe('many');
  const binary = (...args: string[]) => cli(['binary', ...args], { env: { DISPLAY: undefined } });
  const headers = execFileSync('objdump', ['-fh', exe], { encoding: 'utf8' });
  const hex = (digits: string) =>
    expect.stringMatching(new RegExp(`^0x0*${BigInt(`0x${digits}`).toString(16)}$`, 'i'));
  const sections = [...headers.matchAll(/^ +\d+ (\S+) +\w+ +(\w+)/gm)].map(([, name, at]) => ({
    name,
    address: hex(at),
  }));
  const [, entry] = /start address 0x(\w+)/.exec(headers)!;

  const report = JSON.parse((await binary(exe, '--json')).stdout);
  expect(report).toMatchObject({ format: 'pe', type: 'dynamic', entry: hex(entry), sections });
  expect(report).toMatchObject({ symbols: [], regions: [{}], properties: { shadowStack: false } });
  expect((await binary(exe, '--imports')).stdout).toContain('CreateWindowExW');
  expect((await binary(exe, '--address', entry)).stdout).toContain('.text');
  expect(await binary(exe, '--address', '1')).toMatchObject({ code: 1, stdout: '' });

  writeFileSync(path.join(folder, 'cut.exe'), readFileSync(exe).subarray(0, 300));
  for (const [file, cause] of [
    ['cut.exe', 'cut'],
    ['absent.exe', 'no such|not exist'],
    ['.', 'folder|directory|not a'],
  ]) {
    const stderr = expect.stringMatching(new RegExp(`^casement: .*(${cause}).*\\n$`));
    expect(await binary(file)).toEqual({ code: 2, stdout: '', stderr });
  }
});

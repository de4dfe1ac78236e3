// What the command line reads and writes: nothing is lost, and no failure ends with exit code 0.
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { DIST, ROOT } from '../../scripts/paths';
import { expect, test } from '../support';
import { ON_WINDOWS } from '../support/windows-program';

test('-o writes into a pipe, and leaves it one', async ({ cli, folder }) => {
  test.skip(ON_WINDOWS, 'Windows has no pipes among its files.');
  const pipe = path.join(folder, 'pipe');
  execFileSync('mkfifo', [pipe]);
  writeFileSync(path.join(folder, 'a.wws'), 'LogInfo "through"');
  const [read, written] = await Promise.all([
    promisify(execFile)('cat', [pipe], { timeout: 60_000 }),
    cli(['export', '--to', 'json', 'a.wws', '-o', pipe]),
  ]);
  expect([written.code, statSync(pipe).isFIFO()]).toEqual([0, true]);
  expect(read.stdout).toContain('"through"');
});

test('standard output that is cut short fails the command', ({ folder }) => {
  test.skip(ON_WINDOWS, 'It needs a limit on the size of files.');
  writeFileSync(path.join(folder, 'a.wws'), 'LogInfo "line"\n'.repeat(500));
  const command = 'ulimit -f 1; trap "" XFSZ; exec "$0" "$1" format a.wws > out.wws';
  const { status, stderr } = spawnSync('sh', ['-c', command, process.execPath, path.join(DIST, 'cli.cjs')], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('Standard output is incomplete')]);
});

test('a recording of nothing leaves the script that was there', async ({ cli, folder, programs, user }) => {
  const file = path.join(folder, 'kept.wws');
  writeFileSync(file, 'LogInfo "kept"\n');
  await programs.start('ledger');
  const recording = cli.start(['record', '--process', 'ledger.exe', '-o', file]);
  await recording.printed(/^Recording/m);
  await user.press('ctrl+shift+F12');
  expect((await recording.finished).stderr).toContain('Nothing was recorded');
  expect(readFileSync(file, 'utf8')).toBe('LogInfo "kept"\n');
});

test('errors that were passed over are counted, and fail a strict run', async ({ cli, folder }) => {
  const script = 'OnError Continue Fail "one" Fail "two"';
  const lenient = await cli.runScript(script, ['--report', 'report.xml']);
  expect([lenient.code, lenient.stderr.trim().split('\n').at(-1)]).toEqual([
    0,
    'The run passed with 2 errors.',
  ]);
  expect(readFileSync(path.join(folder, 'report.xml'), 'utf8')).toContain('name="stepErrors" value="2"');
  expect((await cli.runScript(script, ['--strict'])).code).toBe(1);
});

test('a Japanese script in UTF-16 without a mark runs, and prints no control character', async ({
  cli,
  folder,
}) => {
  const text = '日本語のテキスト'.repeat(20);
  writeFileSync(path.join(folder, 'a.wws'), `LogInfo "${text}"\nLogInfo bmNotes`, 'utf16le');
  const { code, stdout } = await cli(['run', 'a.wws'], { env: { BM_NOTES: 'a\u202eb\u009bc' } });
  expect([code, stdout.split(/\r?\n/)]).toEqual([0, [text, 'a\\u202eb\\x9bc', '']]);
});

test('a path with single backslashes in a bookmark is warned of, and a line break is not', async ({
  cli,
  folder,
}) => {
  const warned = async (notes: string) => {
    writeFileSync(path.join(folder, 'b.json'), `[{"notes": "${notes}"}]`);
    return (await cli.runScript('LogInfo "on"', ['--bookmarks', 'b.json'])).stderr;
  };
  expect(await warned(String.raw`C:\new\table.txt`)).toMatch(
    /^b\.json:1:13: warning: This looks like a path/,
  );
  expect(await warned(String.raw`See C:\\new\\table.txt for more:\nnothing`)).toBe('');
});

test('20,000 nested groups are plain text in a caption, and a mistake in a Regex', async ({
  cli,
  folder,
}) => {
  const nested = `"${'('.repeat(20_000)}${')'.repeat(20_000)}"`;
  const exported = (script: string) => {
    writeFileSync(path.join(folder, 'a.wws'), `WaitProcess "a" ${script}`);
    return cli(['export', '--to', 'autohotkey', 'a.wws']);
  };
  expect(await exported(`WhenWindow ${nested} { }`)).toMatchObject({ code: 0 });
  expect((await exported(`Expect Regex ${nested}`)).stderr).toContain('A group inside 500 others');
});

test('require of the checkout gives the library', () => {
  expect(createRequire(import.meta.url)(ROOT)).toHaveProperty('Window');
});

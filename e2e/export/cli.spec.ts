import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { makeCli } from '../support/cli';
import { expect, test as base } from '../support';

/** With no desktop, which an export does not need. */
const test = base.extend({
  cli: ({ folder }, use) => use(makeCli({}, folder)),
});

test('writes each file in the encoding that its runner needs', async ({ cli, folder }) => {
  writeFileSync(path.join(folder, 'a.wws'), Buffer.from('\ufeffLogInfo "Köln"\r\n', 'utf16le'));
  for (const [target, start] of [
    ['autoit', /^\ufeff;.*\r\n/],
    ['autohotkey', /^[;#].*\r\n/],
    ['pywinauto', /^[#"][^\r]*$/],
  ] as const) {
    expect(await cli(['export', 'a.wws', '--to', target, '-o', 'out'])).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
    expect(readFileSync(path.join(folder, 'out'), 'utf8')).toMatch(start);
    expect(readFileSync(path.join(folder, 'out'), 'utf8')).toMatch(/["']Köln["']/);
  }
});

test('a step that the runner cannot do fails the command, and the rest is written', async ({
  cli,
  folder,
}) => {
  writeFileSync(path.join(folder, 'a.wws'), 'SetChecked On\nScroll 1');
  expect(await cli(['export', 'a.wws', '--to', 'my1login'])).toEqual({
    code: 1,
    stdout: expect.stringMatching(/LeftClick.*\r\n\/\/ NOT EXPORTED: Scroll 1/),
    stderr: expect.stringMatching(/^a.wws:1:1: warning: .*\na.wws:2:1: error: .*\n$/),
  });
});

test('a broken script writes nothing, and no script is written over', async ({ cli, folder }) => {
  writeFileSync(path.join(folder, 'a.wws'), 'Wait');
  symlinkSync('a.wws', path.join(folder, 'link'));
  expect(await cli(['export', 'a.wws', '--to', 'json', '-o', 'out'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^a.wws:1:/),
  });
  expect(existsSync(path.join(folder, 'out'))).toBe(false);
  expect(await cli(['export', 'a.wws', '--to', 'my1login', '-o', 'link'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('the script itself'),
  });
  expect(await cli(['export', 'a.wws', '--to', 'perl'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('autohotkey'),
  });
});

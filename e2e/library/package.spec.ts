// The built package, as a project that has installed it meets it.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/paths';
import { expect, test } from '../support';
import { installIn, startNode, type Platform } from './caller';

async function runNode(
  platform: Platform,
  folder: string,
  name: string,
  source: string,
  env: NodeJS.ProcessEnv,
) {
  writeFileSync(path.join(folder, name), source);
  const node = await startNode(platform, path.join(folder, name), env);
  node.child.stdin.end();
  const { code, stdout, stderr } = await node.finished;
  expect(code, stderr).toBe(0);
  return stdout.trimEnd().split(/\r?\n/);
}

const BOTH_WAYS = `
  import { createRequire } from 'node:module';
  import { Binary, Image, Process, Window, exportScript, format, parse } from 'casement';
  import robot, { Color } from 'casement/robot';
  const require = createRequire(import.meta.url);
  const picture = robot.Image(5, 1);
  picture.fill(Color(1, 2, 3));
  picture.swap('abgr');
  const image = Image.fromPng(picture.picture.flip(true, false).toPng());
  let windows;
  try { windows = Array.isArray(Window.findAll()); } catch (error) { windows = error.message; }
  console.log(JSON.stringify({
    shared: [require('casement').Window === Window, require('casement/robot').Color === Color, picture.picture instanceof Image],
    pixels: [image.getPixel(4, 0).toString(16), ...image.toRaw('rgb').data.slice(-3)],
    own: [Process.current.name, robot.Process.getCurrent().getModules('node.*').length, Binary.open(process.execPath).format],
    scripts: [format('\\uFEFFloginfo  "a"'), parse('{').problems.length > 0, exportScript('LogInfo "a"', 'json').text[0]],
    windows,
  }));`;

test('import and require give the same classes, in Windows Node and with no display', async ({
  desktop,
  folder,
}) => {
  installIn(folder);
  const [[windows], [linux]] = await Promise.all([
    runNode('windows', folder, 'windows.mjs', BOTH_WAYS, desktop.env),
    runNode('linux', folder, 'linux.mjs', BOTH_WAYS, { PATH: process.env.PATH }),
  ]);
  const everywhere = {
    shared: [true, true, true],
    pixels: ['ff030201', 3, 2, 1],
    scripts: ['LogInfo "a"\n', true, '{'],
  };
  expect(JSON.parse(windows)).toEqual({ ...everywhere, own: ['node.exe', 1, 'pe'], windows: true });
  expect(JSON.parse(linux)).toEqual({
    ...everywhere,
    own: [path.basename(process.execPath), 1, 'elf'],
    windows: expect.stringContaining('DISPLAY is not set'),
  });
});

test("the manual's examples print what they say", async ({ desktop, folder, programs }) => {
  const manual = readFileSync(path.join(ROOT, 'docs', 'library.md'), 'utf8');
  const examples = [...manual.matchAll(/^```js\n([^]*?)^```$/gm)].map(([, code]) => code);
  examples.forEach((code, index) => writeFileSync(path.join(folder, `${index}.mjs`), code));
  const promised = examples.flatMap((code) =>
    [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line),
  );
  expect(promised.length).toBeGreaterThanOrEqual(examples.length);

  const practice = await programs.start('practice');
  const each = examples.map((_code, index) => `await import('./${index}.mjs');`).join('\n');
  expect(
    await runNode('windows', installIn(folder), 'all.mjs', each, {
      ...desktop.env,
      CASEMENT_DESKTOP: 'win32',
    }),
  ).toEqual(promised);
  expect(await desktop.contents(await practice.control({ id: 1001 }))).toContain('ada');
});

test('from Linux, run reaches Wine, masks secrets, and stops at a signal', async ({ desktop, folder }) => {
  const source = `
    const { run } = require('casement');
    const stop = new AbortController();
    const onLog = ({ level, text }) => level === 'info' && (console.log(text), stop.abort());
    const script = 'LogInfo bmUsername " " bmPassword\\nWaitProcess "never.exe"';
    run(script, { bookmark: { password: 'hunter2' }, signal: stop.signal, onLog })
      .then(({ outcome }) => console.log(outcome))
      .then(() => run('', { timeout: -1 }))
      .catch(({ name }) => console.log(name));`;
  const lines = await runNode('linux', installIn(folder), 'run.cjs', source, {
    ...desktop.env,
    BM_USERNAME: 'ada',
  });
  expect(lines).toEqual([expect.stringMatching(/^ada (?!hunter2)/), 'stopped', 'TypeError']);
});

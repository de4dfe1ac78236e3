import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { spawnWindowsNode } from '../../native-bridge/install';
import { expect, test } from '../support';
import { Running } from '../support/running';

async function runScript(folder: string, source: string, args: string[], env: NodeJS.ProcessEnv) {
  const script = path.join(folder, 'a script é.cjs');
  writeFileSync(script, source);
  return new Running(await spawnWindowsNode(script, args, { env }));
}

test('Windows Node has koffi, its arguments and standard streams, but no bookmark variables', async ({
  desktop,
  folder,
}) => {
  const source = `
    const pid = require('koffi').load('kernel32.dll').func('uint32_t GetCurrentProcessId()')();
    console.error(JSON.stringify([process.platform, pid === process.pid, process.argv.slice(2), process.env.BM_PASSWORD]));
    process.stdin.pipe(process.stdout);`;
  const args = ['a "b" \\', '保存'];
  const node = await runScript(folder, source, args, { ...desktop.env, BM_PASSWORD: 'secret' });
  const input = 'Grüße 🍒\n'.repeat(50_000);
  node.child.stdin.end(input);
  const { code, stdout, stderr } = await node.finished;
  expect(stderr.trim()).toBe(JSON.stringify(['win32', true, args, null]));
  expect(stdout === input).toBe(true);
  expect(code).toBe(0);
});

test('a program that it leaves running does not hold its pipes open', async ({
  desktop,
  folder,
  programs,
}) => {
  const source = `require('child_process').spawn(process.argv[2], { detached: true, stdio: 'ignore' }).unref()`;
  const node = await runScript(folder, source, [await programs.exe('delphi')], desktop.env);
  expect((await node.finished).code).toBe(0);
  await desktop.window('Stock Control');
});

test('two that run at once each keep their own process name', async ({ desktop, folder, programs }) => {
  const other = await runScript(folder, 'console.log("up"); process.stdin.resume()', [], desktop.env);
  await other.printed(/up/);
  const { pid } = await programs.start('practice');
  expect(await desktop.processes()).toContainEqual({ pid, name: 'casement-practice.exe' });
});

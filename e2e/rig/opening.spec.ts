import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildParts } from '../../scripts/build/index';
import { pickAndInsert } from '../../scripts/demonstration';
import { expect, test, waitFor } from '../support';
import { titleInFront } from '../support/tools';

test('the demonstration gets the script for the password box, and a screenshot', async ({
  app,
  desktop,
  folder,
}) => {
  const screenshot = path.join(folder, 'app.png');
  const script = await pickAndInsert(app, desktop.env, screenshot);
  expect(script).toMatch(
    /^WaitProcess "casement-practice.exe"\nWhenWindow "Sign in.*SelectControl ControlEdit 0x3EA/s,
  );
  expect(readFileSync(screenshot).toString('latin1', 1, 4)).toBe('PNG');
});

test('casement FILE opens the app with that script, until the app is closed', async ({
  cli,
  desktop,
  user,
  folder,
}) => {
  await buildParts(['renderer']);
  writeFileSync(path.join(folder, 'my script.wws'), 'WaitProcess "a.exe"\n');
  const casement = cli.start(['my script.wws'], { env: { CASEMENT_USER_DATA: folder } });
  await waitFor("the app's window", async () => (await titleInFront(desktop)).startsWith('my script.wws'));
  await user.press('alt+F4');
  expect((await casement.finished).code).toBe(0);
});

for (const [args, message] of [
  [['tre', '--json'], '"tre" is neither a command nor a file'],
  [['--jsno'], 'There is no option --jsno'],
  [[], 'There is no display'],
] as const) {
  test(`casement ${args.join(' ')} says: ${message}`, async ({ cli }) => {
    const { code, stderr } = await cli([...args], { env: { DISPLAY: undefined } });
    expect(stderr).toContain(message);
    expect(code).toBe(2);
  });
}

import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { ensureElectron } from '../../cli/launch/electron';
import { endProcess } from '../../scripts/virtual-display';
import { expect, test } from '../support';
import { Running } from '../support/running';
import { copyCheckout, run } from './checkout';

/** Electron keeps its fuses as digits after this mark, a version and a count. */
function fusesOf(executable: string) {
  const file = readFileSync(executable);
  const mark = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
  const start = file.indexOf(mark) + mark.length + 2;
  const [runAsNode, , nodeOptions, inspect, integrity, onlyArchive] = file.toString(
    'latin1',
    start,
    start + 6,
  );
  return { runAsNode, nodeOptions, inspect, integrity, onlyArchive };
}

test('the packaged app picks a control, with no npm and nothing cached', async ({
  desktop,
  user,
  folder,
  programs: _programs,
}) => {
  test.setTimeout(240_000);
  const checkout = await copyCheckout(folder);
  await run('npm', ['run', 'package', '--', '--dir'], checkout);
  const executable = path.join(checkout, 'release', 'linux-unpacked', 'casement-app');
  expect(fusesOf(executable)).toEqual({
    runAsNode: '0',
    nodeOptions: '0',
    inspect: '0',
    integrity: '1',
    onlyArchive: '1',
  });

  const { switches } = await ensureElectron();
  // The fuses shut out Playwright's usual way in, which is Node's inspector.
  const child = spawn(executable, [...switches, '--disable-gpu', '--remote-debugging-port=0'], {
    env: {
      ...desktop.env,
      CASEMENT_USER_DATA: path.join(folder, 'user'),
      CASEMENT_CACHE: path.join(folder, 'cache'),
      npm_config_offline: 'true',
      npm_config_cache: path.join(folder, 'npm'),
    },
  });
  try {
    const app = new Running(child);
    await app.printed(/ws:\S+\n/);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(app.stderr)![0], { noDefaults: true });
    const context = browser.contexts()[0]!;
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    page.setDefaultTimeout(30_000);
    await page
      .getByRole('button', { name: /practice program/i })
      .first()
      .click({ timeout: 90_000 });
    const form = await desktop.window(/^Sign in/);
    const passwordBox = await desktop.control(form, { id: 1002 });

    const pick = (await page.getByRole('button', { name: 'Pick', exact: true }).boundingBox())!;
    const origin = await page.evaluate(() => ({ x: screenX, y: screenY + outerHeight - innerHeight }));
    await user.drag({ ...pick, x: origin.x + pick.x, y: origin.y + pick.y }, passwordBox);
    await page
      .getByRole('button', { name: /^Insert .*Control/ })
      .first()
      .click();
    await expect(page.locator('.view-lines')).toContainText(/SelectControl\sControlEdit\s0x3EA/);
  } finally {
    await endProcess(child);
  }
});

// The main job, done once on a virtual display: open the practice program, point at a control, get its script.
import path from 'node:path';
import { startApp, type App } from '../e2e/support/app';
import { makeCli } from '../e2e/support/cli';
import { startPrivateDesktop } from '../e2e/support/private-desktop';
import { xdotoolUser } from '../e2e/support/user';
import { waitFor } from '../e2e/support/wait';
import type { Rect } from '../native-bridge/desktop/model';
import { ensurePrefix } from '../native-bridge/install/prefix';
import { DIST, ROOT } from './paths';
import { withProgress } from './setup/progress';

const SCREENSHOT = path.join(DIST, 'demonstration.png');
const PASSWORD_BOX_ID = 1002;

interface TreeNode {
  controlId: number;
  rect: Rect;
  children: TreeNode[];
}

function findPasswordBox(env: NodeJS.ProcessEnv): Promise<Rect> {
  const cli = makeCli(env, ROOT);
  return waitFor('the practice program', async () => {
    const { stdout } = await cli(['tree', '--json', '--process', 'casement-practice.exe']);
    const controls = (JSON.parse(stdout || '[]') as TreeNode[]).flatMap((window) => window.children);
    return controls.find(({ controlId }) => controlId === PASSWORD_BOX_ID)?.rect;
  });
}

/** The editor draws only the lines in view, wrapped, so the text is taken as a user would take it. */
async function copyScript({ page, electron }: App): Promise<string> {
  await page.locator('.monaco-editor .view-lines').first().click();
  await page.keyboard.press('Control+A');
  await page.keyboard.press('Control+C');
  return waitFor(
    'the script',
    async () => (await electron.evaluate(({ clipboard }) => clipboard.readText())) || null,
  );
}

/** Returns the script. */
export async function pickAndInsert(app: App, env: NodeJS.ProcessEnv, screenshot: string): Promise<string> {
  const { page } = app;
  page.setDefaultTimeout(90_000);
  await page
    .getByRole('button', { name: /practice program/i })
    .first()
    .click();
  const passwordBox = await findPasswordBox(env);
  await xdotoolUser(env).drag(
    await app.rectOf(page.getByRole('button', { name: 'Pick', exact: true })),
    passwordBox,
  );
  await page
    .getByRole('button', { name: /^Insert .*Control/ })
    .first()
    .click();
  await page.locator('.view-line', { hasText: 'SelectControl' }).waitFor();
  await page.screenshot({ path: screenshot });
  return copyScript(app);
}

export async function demonstrate(): Promise<void> {
  const desktop = await startPrivateDesktop();
  let app: App | undefined;
  try {
    const script = await withProgress(async (announce) => {
      await ensurePrefix(desktop.env, announce);
      announce('Opening the app');
      app = await startApp(desktop);
      announce("Dragging the crosshair to the practice program's password box");
      return pickAndInsert(app, desktop.env, SCREENSHOT);
    });
    console.error('\nThe script that it wrote:\n');
    console.log(script.trimEnd());
    console.error(`\nA screenshot of the app: ${SCREENSHOT}`);
  } finally {
    await app?.stop();
    await desktop.stop();
  }
}

import { engineReady, fact, pickButton, row, selectedRow, selectors } from '../app/spy';
import { expect } from '../support';
import { test } from './linux';

test('elements load under their window, and are picked', async ({
  launchApp,
  session,
  start,
  user,
  desktop,
}) => {
  const app = await launchApp({ env: session.env });
  const { page } = app;
  await engineReady(page);
  const zenity = await start(['yad', '--entry', '--title=Ask', '--entry-label=Town', '--geometry=+40+40']);
  const cancel = await zenity.element('push button', 'Cancel');
  await expect(row(page, 'Ask')).toBeVisible();
  await expect(row(page, 'push button')).toHaveCount(0);
  await row(page, 'Ask').click();
  await page.keyboard.press('*');
  await expect(row(page, 'push button')).toHaveCount(2);

  await user.drag(await app.rectOf(pickButton(page)), cancel);
  await expect(selectedRow(page)).toContainText('Cancel');
  await expect(fact(page, 'Role')).toContainText('push button');
  await expect(selectors(page).first()).toContainText('ControlButton Regex "^Cancel$"');
  await desktop.screenshot(test.info().outputPath('elements.png'));
});

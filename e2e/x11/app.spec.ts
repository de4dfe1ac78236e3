import { engineReady, fact, pickButton, row, startClickMode } from '../app/spy';
import { padOf, test } from '../desktops/rig';
import { expect } from '../support';

test('starts on X11 without Wine, picks there, and sets Wine up when it is chosen', async ({
  launchApp,
  on,
  programs,
  twin,
  user,
}) => {
  const app = await launchApp({ env: { CASEMENT_DESKTOP: 'x11', XDG_SESSION_TYPE: 'wayland' } });
  const { page } = app;
  const switcher = page.getByRole('combobox', { name: 'Desktop' });
  await engineReady(page);
  await expect(switcher).toHaveValue('x11');
  await expect(row(page, 'Twin').first()).toBeVisible();
  await expect(row(page, 'Casement')).toHaveCount(0);
  const notice = page.getByRole('status').filter({ hasText: 'Under Wayland' });
  await expect(notice).toBeVisible();
  await notice.getByRole('button', { name: 'Dismiss' }).click();
  await expect(notice).toBeHidden();

  const pad = await padOf(on, twin);
  await user.drag(await app.rectOf(pickButton(page)), pad);
  await expect(fact(page, 'Class')).toContainText('Pad');
  await expect(page.getByRole('tab', { name: 'Styles' })).toBeHidden();
  await startClickMode(app, user);
  await user.click({ x: pad.rect.x + 40, y: pad.rect.y + 135 });
  await expect(fact(page, 'Text')).toContainText('inner');
  await expect(page.getByRole('group', { name: 'What is copied' })).toContainText('for Windows programs');
  await expect(fact(page, 'ClassNN')).toHaveCount(0);
  expect(twin.reports('mouse')).toEqual([]);
  await twin.send('title Renamed');
  await expect(row(page, 'Renamed')).toBeVisible();

  await programs.start('form');
  await switcher.selectOption('wine');
  await expect(row(page, 'OrderForm')).toBeVisible({ timeout: 90_000 });
  await expect(row(page, 'Renamed')).toHaveCount(0);
  await switcher.selectOption('x11');
  await expect(row(page, 'Renamed')).toBeVisible();
});

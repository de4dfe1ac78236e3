import { editorOf } from '../script/editor';
import { personAt } from '../record/tasks/person';
import { runPage } from '../run/page';
import { expect, test } from '../support';
import { engineReady, expectAccessible, selectors } from './spy';

test('pick, record, run, mend and export by keyboard alone, with nothing for axe to find', async ({
  app,
  desktop,
  user,
  programs,
}) => {
  const { page } = app;
  const { dialog, log } = runPage(app);
  const editor = editorOf(app, desktop);
  const person = personAt(desktop);
  const hasKeyboard = (title: RegExp) => expect.poll(editor.titleInFront).toMatch(title);
  const focused = page.locator(':focus');

  async function backToCasement() {
    await hasKeyboard(/^Sign in/);
    await user.press('alt+Tab');
    await hasKeyboard(/- Casement$/);
  }

  await test.step('open the practice program and find a control', async () => {
    await engineReady(page);
    await hasKeyboard(/- Casement$/);
    await user.press('ctrl+2');
    await expect(focused).toHaveText('Open the practice program');
    await user.press('Return');
    await backToCasement();
    await user.press('ctrl+shift+f');
    await expect(focused).toHaveRole('searchbox');
    await user.type('Remember');
    await expect(page.getByText('1 found')).toBeVisible();
    await user.press('Return');
    await expect(selectors(page).first()).toContainText('ControlButton 0x3EC');
  });

  await test.step('record a sign-in', async () => {
    await user.press('ctrl+r');
    await expect(focused).toContainText('casement-practice.exe');
    await expectAccessible(page);
    await user.press('Return');
    await hasKeyboard(/^Sign in/);
    await person.type('ann\tsecret');
    await expect.poll(editor.text).toContain('bmPassword');
    await expectAccessible(page);
    await person.press('Return');
    await hasKeyboard(/^Welcome/);
    await person.press('Return');
    await expect(page.getByText('casement-practice.exe has exited')).toBeVisible();
    await hasKeyboard(/- Casement$/);
  });

  await test.step('break a selector, and mend it from the error', async () => {
    await user.press('ctrl+3');
    await expect(editor.pane.locator(':focus')).toHaveCount(1);
    await user.press('ctrl+Home', ...Array(6).fill('Down'), ...Array(3).fill('ctrl+Right'), 'BackSpace', '0');
    await expect.poll(editor.text).toContain('ControlEdit 0x3E0');
    await user.press('F5');
    await expect(log).toContainText('The run failed.');
    await expectAccessible(page);
    await backToCasement();
    await user.press('ctrl+4');
    await expect(focused).toHaveAccessibleName('Use ControlEdit 0x3E9');
    await user.press('Return');
    await expect.poll(editor.text).toContain('0x3E9');
  });

  await test.step('run it', async () => {
    await user.press('F5');
    await expect(dialog.getByLabel('Password')).toBeFocused();
    await hasKeyboard(/- Casement$/);
    await expectAccessible(page);
    await user.type('another\n');
    await programs.reported('signed-in', { user: 'ann', password: 'another' });
    await expect(log).toContainText('The run finished.');
  });

  await test.step('export it', async () => {
    await hasKeyboard(/- Casement$/);
    await user.press('ctrl+e');
    await expect(page.getByRole('region', { name: 'Export' })).toContainText('BM_PASSWORD');
    await expect(page.getByRole('list', { name: 'Export notes' })).toContainText(
      'start the practice program',
    );
    await expectAccessible(page);
  });
});

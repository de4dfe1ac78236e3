import { fact, row, selectedRow, selectors, engineReady } from '../app/spy';
import { editorOf } from '../script/editor';
import { expect, test } from '../support';

test('the spy picks an item of an open menu, and the editor completes menus', async ({
  app,
  desktop,
  programs,
  user,
}) => {
  const { page } = app;
  const editor = editorOf(app, desktop);
  const target = await programs.start('popups');
  await engineReady(page);
  await editor.paste('');

  await test.step('the hotkey picks the item, and the closed menu stays in the tree', async () => {
    await user.click(await target.control('Canvas'), { button: 'right' });
    const { rect } = await desktop.window({ className: '#32768' });
    await user.move({ x: rect.x + 40, y: rect.y + 10 });
    await user.press('ctrl+shift+F8');
    await expect(selectedRow(page)).toContainText('Cut');
    await expect(selectors(page)).toHaveText([/^SelectPopup "Cut"/]);
    await editor.focus();
    await row(page, 'R&D').click();
    await expect(fact(page, 'State')).toContainText('checked');
    await selectors(page).getByRole('button', { name: 'Insert SelectPopup "R&D' }).click();
    await expect.poll(editor.text).toMatch(/WhenWindow "Popups"\n{\n {4}SelectPopup "R&D 保存"\n}/);
  });

  await test.step('a menu is offered level by level', async () => {
    await user.type('\nSelectMen');
    for (const offers of [[/^SelectMenu/], [/"File"/], [/"Open"/, /"Locked".*disabled/, /"Recent"/]]) {
      await expect(editor.suggestions).toHaveText(offers);
      await user.press(...offers.slice(1).map(() => 'Down'), 'Tab');
    }
    await expect(editor.suggestions).toHaveText([/"Letter 1"/, /"Letter 2"/]);
    await user.press('Tab');
    await user.type('\nSelectPopup ');
    await expect(editor.suggestions.first()).toHaveText(/"Cut"/);
    expect(await editor.text()).toContain('SelectMenu "File" "Recent" "Letter 1"\n');
  });
});

import { expect, sharedApp, test } from '../support';
import { editorOf } from './editor';

const app = sharedApp();
let editor: ReturnType<typeof editorOf>;
test.beforeEach(({ desktop }) => void (editor = editorOf(app(), desktop)));

const SCRIPT = `WaitProcess "ledger.exe"
WhenWindow "Sign in"
{
    SelectControl ControlEdit 0x3E9
    SendKeys bmUsername TAB // the name
}
WhenWindow "Welcome"
{
    SendKeys ENTER
}
`;

const problems = () => app().page.getByRole('grid', { name: 'Problems' }).getByRole('row');
const word = (text: string) => editor.pane.locator('.view-line').getByText(text, { exact: true }).first();
const colourOf = (text: string) => word(text).evaluate((span) => getComputedStyle(span).color);
const caretLine = () => editor.pane.locator('.active-line-number');

test('an empty editor says what to do, until there is text', async ({ user }) => {
  await expect(editor.pane.getByText('Start a script')).toBeVisible();
  await editor.focus();
  await user.type('x');
  await expect(editor.pane.getByText('Start a script')).toBeHidden();
});

test('kinds of word have their own colours, which follow the theme', async () => {
  await editor.paste(SCRIPT);
  const words = ['WaitProcess', '"ledger.exe"', 'ControlEdit', '0x3E9', 'bmUsername', 'TAB'];
  await expect.poll(async () => new Set(await Promise.all(words.map(colourOf))).size).toBe(words.length);
  const light = await colourOf('WaitProcess');
  await app().electron.evaluate(({ nativeTheme }) => void (nativeTheme.themeSource = 'dark'));
  await expect(editor.pane.locator('.monaco-editor.vs-dark')).toBeVisible();
  await expect.poll(() => colourOf('WaitProcess')).not.toBe(light);
});

test('a problem is underlined, listed, leads to its line, and is fixed from the list', async ({ user }) => {
  await editor.paste(SCRIPT.replace('SelectControl', 'SelectContrl'));
  await expect(problems()).toHaveText([/SelectContrl.*line 4/]);
  await expect(editor.pane.locator('.squiggly-error')).toHaveCount(1);
  await user.click(await app().rectOf(problems().getByText('line 4')));
  await expect(caretLine()).toHaveText('4');
  await expect(editor.pane.locator('.monaco-editor.focused')).toBeVisible();
  await user.click(await app().rectOf(problems().getByRole('button', { name: 'Fix' })));
  await expect.poll(editor.text).toBe(SCRIPT);
  await expect(app().page.getByText('No problems')).toBeVisible();
});

test('a quick fix straightens curly quotes, in one undo step', async ({ user }) => {
  const curly = SCRIPT.replace('"Sign in"', '“Sign in”');
  await editor.paste(curly);
  await expect(problems()).toHaveCount(1);
  await user.press('F8');
  await expect(caretLine()).toHaveText('2');
  await user.press('Escape', 'ctrl+period');
  await expect(app().page.locator('.action-widget .monaco-list-row.focused')).toContainText('quotes');
  await user.press('Return');
  await expect.poll(editor.text).toBe(SCRIPT);
  await user.press('ctrl+z');
  await expect.poll(editor.text).toBe(curly);
});

test('completion offers what the grammar allows at the caret', async ({ user }) => {
  await editor.paste('');
  await user.type('OnErr');
  await expect(editor.suggestions).toHaveText([/^OnError/]);
  await user.press('Tab', 'space');
  await expect(editor.suggestions).toHaveText([/^Terminate/, /^Continue/]);
  await user.press('Down', 'Return');
  await expect.poll(editor.text).toBe('OnError Continue');
});

test('a script typed straight through comes out as typed', async ({ user }) => {
  await editor.paste('');
  for (const line of ['WaitProcess "a.exe"', 'SendKeys "x" TAB ', 'Wait 100', 'UnSelect', 'Exit']) {
    await user.type(line);
    await expect.poll(editor.text).toContain(line);
    await user.press('Return');
  }
  await expect.poll(editor.text).toBe('WaitProcess "a.exe"\nSendKeys "x" TAB \nWait 100\nUnSelect\nExit\n');
});

test('hovering over a word explains it', async ({ user }) => {
  await editor.paste(SCRIPT);
  await user.move(await app().rectOf(word('WaitProcess')));
  await expect(app().page.locator('.monaco-hover:not(.hidden)')).toContainText(/WaitProcess.*target/s);
});

test('format lays the script out, and says why when it cannot', async ({ user }) => {
  await editor.paste(SCRIPT.replaceAll('    ', '').replace('WaitProcess', 'waitprocess   '));
  await user.press('alt+shift+f');
  await expect.poll(editor.text).toBe(SCRIPT);
  // Monaco works out the changes in its worker, which the content policy must let in.
  expect(app().page.workers()).not.toHaveLength(0);
  await editor.paste('Exit\nWait soon');
  await user.press('alt+shift+f');
  await expect(app().page.getByText('Not formatted: correct line 2 first')).toBeVisible();
});

test('comments toggle, text is found, and blocks fold', async ({ user }) => {
  await editor.paste(SCRIPT);
  await user.press('ctrl+Home', 'ctrl+slash');
  await expect.poll(editor.text).toBe(`// ${SCRIPT}`);
  await user.press('ctrl+f');
  await user.type('sendkeys');
  await expect(editor.pane.locator('.matchesCount')).toHaveText('1 of 2');
  await user.press('Escape', 'ctrl+shift+bracketleft');
  await expect(word('bmUsername')).toBeHidden();
  await expect(word('ENTER')).toBeVisible();
  await user.press('ctrl+shift+bracketright');
  await expect(word('bmUsername')).toBeVisible();
});

test('My1Login Only marks our additions', async () => {
  await editor.paste(SCRIPT.replace('SendKeys ENTER', 'SelectMenu "File"'));
  await expect(app().page.getByText('No problems')).toBeVisible();
  await editor.chooseInMenu('script.my1loginOnly');
  await expect(problems()).toHaveText([/SelectMenu.*line 9/]);
  await editor.chooseInMenu('script.my1loginOnly');
  await expect(problems()).toHaveCount(0);
});

test('the outline and Go to Block lead to a block', async ({ user }) => {
  const { page, rectOf } = app();
  await editor.paste(SCRIPT);
  await user.click(await rectOf(page.getByRole('tab', { name: 'Outline' })));
  const rows = page.getByRole('grid', { name: 'Outline' }).getByRole('row');
  await expect(rows).toHaveText([/ledger\.exe/, /Sign in/, /Welcome/]);
  await user.click(await rectOf(rows.nth(1)));
  await expect(caretLine()).toHaveText('2');
  await user.press('ctrl+shift+o');
  await user.type('Welc');
  await expect(page.locator('.quick-input-list .monaco-list-row')).toHaveText([/Welcome/]);
  await user.press('Return');
  await expect(caretLine()).toHaveText('7');
});

test('the context menu pastes, and the Edit menu undoes it', async ({ user }) => {
  await editor.paste('Exit\n');
  await app().electron.evaluate(({ Menu }) => {
    const { popup } = Menu.prototype;
    Menu.prototype.popup = function (options) {
      popup.call(this, options);
      globalThis.menuIsOpen = true;
    };
  });
  await user.click(await app().rectOf(editor.pane.locator('.editor-host')), { button: 'right' });
  await expect.poll(() => app().electron.evaluate(() => globalThis.menuIsOpen)).toBe(true);
  await user.press('Down', 'Down', 'Down', 'Return');
  await expect.poll(editor.text).toBe('Exit\nExit\n');
  await editor.chooseInMenu('edit.undo');
  await expect.poll(editor.text).toBe('Exit\n');
});

test('the keyboard can leave the editor', async ({ user }) => {
  await editor.paste('');
  await user.press('ctrl+m', 'Tab');
  await expect(editor.pane.locator('.monaco-editor.focused')).toBeHidden();
  expect(await editor.text()).toBe('');
});

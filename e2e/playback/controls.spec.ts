import { CLICK } from '../support/scripts';
import { expect, inForm, stateOf, test } from './play';

test('selects by class, pattern, index and ID', async ({ player, programs }) => {
  const form = await programs.start('form');
  const selectors = {
    'ControlButton "Save"': 201,
    'ControlButton 3': 202,
    'ControlButton "save" 3': 203,
    'ControlButton 0xCA': 202,
    'ControlButton EndsWith "save"': 202,
    'ControlButton StartsWith "SAVE A" 2': 203,
    'ControlButton Regex "\\ASave\\ As\\z"': 201,
    'ControlClass "But*" "urgent"': 206,
  };
  const steps = Object.keys(selectors).map((selector) => `SelectControl ${selector} ${CLICK}`);
  await player.pass(inForm([...steps, 'SelectControl ControlEdit SendKeys "first"'].join('\n')));
  expect(form.reports('click').map(({ id }) => id)).toEqual(Object.values(selectors));
  expect(await stateOf(form, 101)).toMatchObject({ text: 'first' });
});

test('explains a selector that finds nothing, and offers one that works', async ({ player, programs }) => {
  const form = await programs.start('form');
  const error = await player.fail(inForm('SelectControl ControlButton "Urgant"'));
  expect(error).toMatchObject({ line: 5, text: expect.stringContaining('ControlButton "Urgant"') });
  expect(error.explanation!.reason).toContain('none has the text "Urgant"');
  await player.pass(inForm(`SelectControl ${error.explanation!.nearest[0].source} ${CLICK}`));
  await form.reported('click', { text: 'Urgent' });
});

test('SendText replaces the text so that the program notices', async ({ player, programs }) => {
  const form = await programs.start('form');
  player.bookmarks = [{ notes: 'two\nlines' }];
  await player.pass(
    inForm(`SelectControl ControlEdit 0x68 SendText bmNotes
            SelectControl ControlComboBox 0x132 SendText "typed"
            SelectControl ControlEdit 0x65 SendText "gone" SendText ""`),
  );
  await form.reported('change', { id: 104, text: 'two\r\nlines' });
  await form.reported('change', { id: 101, text: '' });
  expect(await stateOf(form, 306)).toMatchObject({ text: 'typed' });
  const error = await player.fail(inForm('SelectControl ControlEdit 0x69 SendText "x"'));
  expect(error.text).toContain('read-only');
});

test('SelectItem takes the exact text and notifies once', async ({ player, programs }) => {
  const form = await programs.start('form');
  const controls = [
    'ControlComboBox',
    'ControlListBox',
    'ControlClass "SysListView32"',
    'ControlClass "SysTabControl32"',
  ];
  const steps = controls.map(
    (one) => `SelectControl ${one} SelectItem "Item 1" SelectItem "Köln" Expect "Köln"`,
  );
  await player.pass(inForm(steps.join('\n')));
  expect(form.reports('select').map(({ id, text }) => `${id} ${text}`)).toEqual(
    [301, 302, 303, 305].flatMap((id) => [`${id} Item 1`, `${id} Köln`]),
  );
});

test('SelectItem finds tree items by text or path, loading them on the way', async ({ player, programs }) => {
  const form = await programs.start('form');
  const inTree = (steps: string) => inForm(`SelectControl ControlClass "SysTreeView32" ${steps}`);
  await player.pass(inTree('SelectItem "Apple" SelectItem "Colours\\Orange" SelectItem "Lazy\\Loaded late"'));
  expect(
    form
      .reports('select')
      .slice(-3)
      .map(({ above, text }) => [above, text]),
  ).toEqual([
    ['Fruit', 'Apple'],
    ['Colours', 'Orange'],
    ['Lazy', 'Loaded late'],
  ]);
  const error = await player.fail(inTree('SelectItem "Orange"'));
  expect(error.explanation!.nearest.map(({ source }) => source)).toEqual([
    '"Fruit\\Orange"',
    '"Colours\\Orange"',
  ]);
});

test('SetChecked clicks only when the state differs', async ({ player, programs }) => {
  const form = await programs.start('form');
  await player.pass(
    inForm(`SelectControl ControlButton "Urgent" SetChecked Off SetChecked On SetChecked On
            SelectControl ControlButton "Mixed" SetChecked Off
            SelectControl ControlButton "By post" SetChecked On`),
  );
  expect(form.reports('click').filter(({ id }) => id === 206)).toMatchObject([{ checked: true }]);
  expect(await stateOf(form, 207)).toMatchObject({ checked: false });
  expect(await stateOf(form, 208)).toMatchObject({ checked: true });
});

test('waits for a button to be enabled and for a text to change', async ({ player, programs }) => {
  const form = await programs.start('form');
  await player.pass(
    inForm(`SelectControl ControlButton "Save all" ${CLICK}
            SelectControl ControlButton "Later" ${CLICK}
            SendKeys ALT+s
            SelectControl ControlStatic Expect Regex "saved \\d+ order"
            UnSelect Expect EndsWith "form"`),
  );
  expect(form.reports('click').map(({ id }) => id)).toEqual([203, 205, 202]);
});

for (const [cause, steps] of Object.entries({
  'a click': `SelectControl ControlButton "Ask" ${CLICK}`,
  'a choice in a combo box': 'SelectControl ControlComboBox SelectItem "Item 1"',
  'a choice in a list view': 'SelectControl ControlClass "SysListView32" SelectItem "Item 1"',
  'leaving a field': 'SelectControl ControlEdit 0x1F5 SendText "x" SelectControl ControlEdit 0x65',
})) {
  test(`goes on to close the modal dialog that ${cause} opens`, async ({ player, programs }) => {
    const form = await programs.start('form');
    await form.send('ask on choice');
    await player.pass(
      `${inForm(steps)} WhenWindow "Question" { SelectControl ControlButton "No" SendKeys ENTER }`,
    );
    await form.reported('answered', { yes: false });
  });
}

test('chooses a command on a menu bar that the program built itself', async ({ player, programs }) => {
  const form = await programs.start('form');
  await player.pass(inForm('SelectMenu "Built"'));
  await form.reported('click', { id: 900 });
});

test("works the tree of Wine's regedit", async ({ player, programs }) => {
  await programs.start('regedit');
  await player.pass(`WaitProcess "regedit.exe"
    SelectControl ControlClass "SysTreeView32"
    SelectItem "My Computer\\HKEY_CURRENT_USER\\Control Panel\\Desktop"
    SelectControl ControlClass "msctls_statusbar32"
    Expect EndsWith "HKEY_CURRENT_USER\\Control Panel\\Desktop"`);
});

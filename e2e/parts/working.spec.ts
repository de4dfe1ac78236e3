import { printScript } from '../../recorder/language/print';
import { expect, test, waitFor } from '../playback/play';
import { personAt } from '../record/tasks/person';
import { SCREEN } from '../../scripts/virtual-display';

const MIDDLE = 'HorizontalMiddle VerticalMiddle';
const ORDERS = 'ControlClass "SysListView32" 0x65';
const inParts = (...lines: string[]) =>
  `// @in-order\nWaitProcess "parts.exe"\nWhenWindow "Parts"\n{\n${lines.join('\n')}\n}`;

test('a script works rows, cells and branches that are out of view', async ({ player, programs }) => {
  const parts = await programs.start('parts');
  await player.pass(
    inParts(
      `SelectControl ControlCell "Note" Inside ControlItem "Firm 25" Column "Customer" Inside ${ORDERS}`,
      'Expect "Note 25"',
      `DoubleClick ${MIDDLE}`,
      `SelectControl ControlItem "Order 2" Inside ${ORDERS}`,
      'SetChecked On ExpectChecked On',
      `DragTo ControlItem "Order 29" Inside ${ORDERS}`,
      'SelectControl ControlItem "Archive\\2024" Inside ControlClass "SysTreeView32"',
      'SetExpanded On',
      'SelectControl ControlListBox 0x67',
      'SelectItem "White", "Green", "Brown"',
      'SelectControl ControlItem "Red" Inside ControlListBox 0x67',
      `LeftClick ${MIDDLE} Holding CTRL`,
      'SelectControl ControlClass "SysListView32" 0x66',
      'SelectItem "Order 30000"',
      'SelectControl ControlPane 3 Expect "ANSI"',
    ),
  );
  expect(parts.reports('row-open')).toMatchObject([{ text: 'Order 25', column: 3 }]);
  expect(parts.reports('row-ticked')).toMatchObject([{ text: 'Order 2', checked: true }]);
  expect(parts.reports('row-drag')).toMatchObject([{ text: 'Order 2' }]);
  expect(parts.reports('node-opened').at(-1)).toMatchObject({ text: '2024', open: true });
  expect(parts.reports('colours').at(-1)).toMatchObject({ text: 'Red,Green,Brown,White' });
  expect(parts.reports('row-chosen').at(-1)).toMatchObject({ id: 102, text: 'Order 30000' });

  const clicks = parts.reports('row-click').length;
  const error = await player.fail(
    inParts(`SelectControl ControlItem "Bob" Column "Customer" Inside ${ORDERS}`, `LeftClick ${MIDDLE}`),
  );
  expect(error.text).toContain('More than one part matches');
  expect(error.explanation.nearest.map(({ source }) => source)).toEqual(
    [1, 6].map((number) => `ControlItem "Order ${number}" Inside ${ORDERS}`),
  );
  expect(parts.reports('row-click')).toHaveLength(clicks);
});

test('a click on the middle of a list after SelectItem goes to the chosen row', async ({
  player,
  programs,
}) => {
  const parts = await programs.start('parts');
  const open = (name: string) => [`SelectItem "${name}"`, `DoubleClick ${MIDDLE}`];
  await player.pass(inParts(`SelectControl ${ORDERS}`, ...open('Order 28'), ...open('Order 1')));
  expect(parts.reports('row-open')).toMatchObject([{ text: 'Order 28' }, { text: 'Order 1' }]);
});

test('work on parts is recorded by name, and replays with one more of each', async ({
  desktop,
  player,
  programs,
  user,
}) => {
  const { call } = player.engine;
  const first = await programs.start('parts');
  const { elements } = await call.readElements(first.main.handle);
  const named = (name: string) =>
    elements.find(({ text, element }) => [text, element.part?.label].includes(name));
  const person = personAt(desktop);
  await call.startRecording({ pid: first.pid }, {});
  await person.click(named('Print (Ctrl+P)'));
  await person.click(named('Bold'));
  await person.click(elements.find(({ element }) => element.part?.type === 'arrow'));
  await person.click(named('Order 3'), { count: 2 });
  await person.click(named('Order 4').element.part.tick);
  await person.click(named('Order 2'), { button: 'right' });
  await person.click(named('Amount'));
  await person.click(named('Greens').element.part.expander);
  await person.click(named('Red'));
  await user.keyDown('ctrl');
  await person.click(named('Blue'));
  await user.keyUp('ctrl');
  await person.click(named('Help'));
  await first.reported('link');
  await call.pointWhileRecording('expect');
  await person.click(named('ANSI'));
  const script = async () => printScript((await call.currentRecording()).script);
  await waitFor('the Expect', async () => (await script()).includes('Expect'));
  await call.stopRecording();
  const recorded = await script();
  await first.stop();

  expect
    .soft(recorded.match(/(?<=^ {4}).*/gm))
    .toEqual([
      ...['SelectControl ControlTool "Print"', `LeftClick ${MIDDLE}`],
      ...['SelectControl ControlTool "Bold"', 'SetChecked On'],
      ...['SelectControl ControlArrow Inside ControlTool "Undo"', `LeftClick ${MIDDLE}`],
      ...[`SelectControl ControlItem "Order 3" Inside ${ORDERS}`, `DoubleClick ${MIDDLE}`],
      ...[`SelectControl ControlItem "Order 4" Inside ${ORDERS}`, 'SetChecked On'],
      ...[`SelectControl ControlItem "Order 2" Inside ${ORDERS}`, `RightClick ${MIDDLE}`],
      ...['SelectControl ControlHeader "Amount"', `LeftClick ${MIDDLE}`],
      ...['SelectControl ControlItem "Greens" Inside ControlClass "SysTreeView32" 0x68', 'SetExpanded On'],
      ...['SelectControl ControlListBox 0x67', 'SelectItem "Red", "Blue"'],
      ...['SelectControl ControlLink "Help"', `LeftClick ${MIDDLE}`],
      ...['SelectControl ControlPane 3 // "ANSI" status bar part', 'Expect "ANSI"'],
    ]);

  const second = await programs.start('parts', ['more']);
  await player.pass(recorded);
  const events = ['tool', 'arrow', 'row-open', 'row-ticked', 'row-menu', 'column', 'node-opened', 'link'];
  const story = ({ reports }) => [
    ...events.map((event) => reports(event).map((report) => ({ ...report, pid: 0 }))),
    reports('colours').at(-1).text,
  ];
  await second.reported('link');
  expect(story(second)).toEqual(story(first));
});

test('a button beyond the edge of the screen is reached, and so is the space below the rows', async ({
  desktop,
  player,
  programs,
}) => {
  const parts = await programs.start('parts');
  await desktop.move(parts.main, { x: SCREEN.width - 60, y: 100 });
  await expect.poll(async () => (await parts.window('Parts')).rect.x).toBe(SCREEN.width - 60);
  await player.pass(inParts('SelectControl ControlTool "Bold"', `LeftClick ${MIDDLE}`));
  await parts.reported('tool', { text: 'Bold', checked: true });

  const inEmptySpace = inParts(`SelectControl ${ORDERS}`, 'RightClick EmptySpace');
  for (let number = 4; number <= 30; number++) await parts.send(`remove Order ${number}`);
  await player.pass(inEmptySpace);
  await parts.reported('row-menu', { text: '' });
  expect(parts.reports('row-chosen')).toEqual([]);
});

test('an Expect on a tray icon is recorded, and holds only while the icon is there', async ({
  desktop,
  player,
  programs,
}) => {
  const { call } = player.engine;
  const first = await programs.start('parts');
  await first.send('tray');
  const tray = await desktop.window('Wine System Tray');
  await desktop.shown(tray);
  const icon = await waitFor('the icon', async () =>
    (await call.readElements(tray.handle)).elements.find(({ text }) => text === 'Backup'),
  );
  await call.startRecording({ pid: first.pid }, {});
  await call.pointWhileRecording('expect');
  await personAt(desktop).click(icon);
  const script = async () => printScript((await call.currentRecording()).script);
  await expect.poll(script).toMatch(/SelectControl ControlTrayIcon "Backup"\s+Expect "Backup"/);
  await call.stopRecording();
  const recorded = await script();
  await player.pass(recorded);
  expect(first.reports('tray')).toEqual([]);
  await first.stop();

  await programs.start('parts');
  expect((await player.fail(recorded)).text).toContain('ControlTrayIcon "Backup"');
});

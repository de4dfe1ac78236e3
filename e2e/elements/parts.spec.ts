// Rows, menus and values in GTK 3, Qt and GTK 4, judged by what each program prints or shows.
import path from 'node:path';
import { ROOT } from '../../scripts/paths';
import { TASK_PASSWORD } from '../record/tasks';
import { expect } from '../support';
import { CLICK } from '../support/scripts';
import { stepsOf, test } from './linux';

const PROGRAMS = path.join(ROOT, 'e2e', 'programs', 'x11');

for (const toolkit of ['gtk', 'qt']) {
  test(`${toolkit}: parts that are out of view or in a closed branch are worked by name`, async ({
    replay,
    start,
  }) => {
    const program = await start(['/usr/bin/python3', path.join(PROGRAMS, 'lists.py'), toolkit]);
    await program.element('table row', 'Order 1');
    await replay(String.raw`// @in-order
      WhenWindow "Lists" {
        SelectControl ControlItem "Order 300"
        SelectControl ControlCell "Total" Inside ControlItem "Customer 590" Column "Customer" Expect "4123"
        DoubleClick HorizontalMiddle VerticalMiddle
        RightClick HorizontalMiddle VerticalMiddle SelectPopup "Erase"
        SelectControl ControlItem "Fruit\Apple\Gala" SetChecked On
        SelectControl ControlItem "Fruit" SetExpanded Off
        SelectControl ControlTool "Bold" SetChecked On
        SelectControl ControlClass "slider" SetValue "42"
      }`);
    await expect
      .poll(() => [...new Set(program.running.stdout.trim().split('\n'))])
      .toEqual(['chose Order 590', 'opened Order 590', 'Erase', 'ticked Gala', 'bold True', 'slid 42']);
  });
}

test('GTK 4: a button is recorded by name, a popover is chosen in, and a page that was left is hidden', async ({
  person,
  record,
  replay,
  start,
}) => {
  const calculator = await start(['gnome-calculator']);
  const { rect } = await calculator.element('push button', '7');
  // In the padding, which GTK leaves out of a button's rectangle.
  const script = await record(calculator, () => person.click({ x: rect.x + 2, y: rect.y + rect.height / 2 }));
  expect(stepsOf(script)).toEqual([expect.stringContaining('^7$'), CLICK]);

  await replay(`${script}
    WhenWindow "Calculator" {
      SelectControl ControlButton "Basic" ${CLICK} SelectPopup "Keyboard"
      SelectControl ControlEdit 1 Expect Regex "^77$"
    }`);
  await calculator.element('push button', 'Keyboard');
  await expect.poll(async () => (await calculator.elements()).map(({ text }) => text)).not.toContain('7');
});

test('GTK 4: a plain entry that hides its text is a password box', async ({
  person,
  record,
  replay,
  start,
}) => {
  const open = () => start(['/usr/bin/python3', path.join(PROGRAMS, 'hidden-entry.py')]);
  const first = await open();
  await first.element('text');
  const script = await record(first, async () => {
    await person.type(`ada\t${TASK_PASSWORD}`);
    await first.element('password text');
    await person.press('Return');
  });
  first.running.child.kill('SIGKILL');
  await first.running.finished;

  const second = await open();
  await replay(script.replace(/^(Start|Wait)Process.*/gm, ''));
  await expect.poll(() => second.running.stdout).toBe('ada öther 2\n');
});

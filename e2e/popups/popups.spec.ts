import { printScript } from '../../recorder/language/print';
import { expect, test, waitFor } from '../playback/play';
import { personAt } from '../record/tasks/person';
import { sharedProgram } from '../support';

const target = sharedProgram('popups');
const MIDDLE = 'HorizontalMiddle VerticalMiddle';
const RIGHT_CLICK = `SelectControl ControlButton "Canvas" RightClick ${MIDDLE}`;
const press = (selector: string) => `SelectControl ${selector} LeftClick ${MIDDLE}`;
const script = (body: string) => `// @in-order\nWaitProcess "popups.exe"\nWhenWindow "Popups"\n{\n${body}\n}`;

/** What the program has been told to do from now on: command IDs, and the items of its two lists. */
function choicesFromNow() {
  const start = target().reports().length;
  return () =>
    target()
      .reports()
      .slice(start)
      .flatMap(({ event, id, text, index }) => {
        if (event === 'fruit') return `fruit ${index}`;
        return event === 'select' ? text : event === 'click' && text === null ? id : [];
      });
}

test('items are chosen by text and by place, wherever the popup opens', async ({ player }) => {
  const choices = choicesFromNow();
  await player.pass(
    script(`${RIGHT_CLICK} SelectPopup "New" "Value" "text"
      SendKeys APPS SelectPopup "R&D 保存"
      ${press('ControlButton "More"')} SelectPopup 3 1
      ${press('ControlButton "Long"')} SelectPopup "Line 120"
      SelectMenu "File" "Recent" "Letter 2"
      ${press('ControlComboBox 0x67')} SelectPopup "City 45"
      SelectControl ControlComboBox 0x68 SendKeys F4 SelectPopup "Plum"`),
  );
  await expect.poll(choices).toEqual([4, 5, 3, 320, 22, 'City 45', 'fruit 2']);
});

test('a failure chooses nothing, and leaves no menu open', async ({ player, desktop }) => {
  const choices = choicesFromNow();
  const error = await player.fail(script(`${RIGHT_CLICK} SelectPopup "New"`));
  expect(error.explanation?.nearest.map(({ source }) => source)).toEqual(['"New" "Key"', '"New" "Value"']);
  expect((await desktop.windows()).filter((one) => one.visible && one.className === '#32768')).toEqual([]);
  expect(choices()).toEqual([]);
});

test('clicks and keys in popups are recorded by name', async ({ player, desktop, user: _user }) => {
  const { call } = player.engine;
  const person = personAt(desktop);
  const menus = (count: number) =>
    waitFor(`${count} menus`, async () => {
      const open = (await desktop.windows()).filter((one) => one.visible && one.className === '#32768');
      return open.length === count && open.sort((a, b) => a.rect.x - b.rect.x);
    });
  async function clickIn(depth: number, y: number) {
    const menu = (await menus(depth))[depth - 1];
    await desktop.shown(menu);
    await person.click(person.within(menu, 40, y));
  }
  const rightClick = async () => person.click(await target().control('Canvas'), { button: 'right' });
  const expected = [3, 7, 1, 8, 'fruit 1'];

  let choices = choicesFromNow();
  await call.startRecording({ pid: target().pid }, {});
  await rightClick();
  await clickIn(1, 55);
  await clickIn(2, 10);
  await rightClick();
  await menus(1);
  await person.press('Escape');
  await menus(0);
  await rightClick();
  await clickIn(1, 120);
  await menus(0);
  await person.press('shift+F10');
  await menus(1);
  await person.press('t');
  await menus(0);
  await person.click(person.within(target().main, 20, 32));
  await clickIn(1, 70);
  await person.pick(person.within(await target().control({ id: 0x68 }), 132, 10), 'ComboLBox', 24);
  await expect.poll(choices).toEqual(expected);
  await call.stopRecording();

  const recorded = printScript((await call.currentRecording())!.script);
  expect(recorded.match(/(?<=^ {4})(?!SelectControl|RightClick).*/gm)).toEqual([
    'SelectPopup "New" "Key"',
    'SendKeys ESC',
    'SelectPopup 6',
    'SendKeys SHIFT+F10',
    'SelectPopup "Cut"',
    'SendKeys ALT+f',
    'SelectPopup 4',
    'SelectItem "Pear"',
  ]);

  await desktop.move(target().main, { ...target().main.rect, x: 1480, y: 780 });
  choices = choicesFromNow();
  await player.pass(recorded);
  await expect.poll(choices).toEqual(expected);
});

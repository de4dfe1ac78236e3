// Tasks in e2e/programs/ledger.c.
import type { Program } from '../../support/programs';
import { waitFor } from '../../support/wait';
import { TASK_PASSWORD, type Task } from './task';

const UNTOUCHED = {
  customer: '',
  reference: '',
  pin: '',
  express: false,
  courier: false,
  country: '',
  product: '',
  tab: 'Order',
  file: '',
  region: 'North',
  events: '',
};

async function summaryOf(program: Program) {
  await program.send('summary');
  return program.reports('summary').at(-1)!;
}

function inLedger(name: string, changes: Partial<typeof UNTOUCHED>, perform: Task['perform']): Task {
  return {
    name,
    program: 'ledger',
    perform,
    async endState({ program }) {
      const summary = await summaryOf(program);
      return Object.fromEntries(Object.keys(UNTOUCHED).map((key) => [key, summary[key]]));
    },
    expected: { ...UNTOUCHED, ...changes },
  };
}

export const LEDGER_TASKS: Task[] = [
  inLedger(
    'ledger-fields',
    { customer: 'Ann "A" Lee', reference: 'Ann "A" Lee/7', express: true, courier: true, events: 'saved;' },
    async (person) => {
      await person.click(await person.beside('Customer'));
      await person.type('nn "A" Lex');
      await person.press('BackSpace', 'e', 'Home', 'A');
      await person.press('End', 'shift+Home', 'ctrl+c');
      await person.click(await person.beside('Reference'));
      await person.press('ctrl+v');
      await person.type('/7');
      await person.clickOn('Reference');
      await person.clickOn('Express');
      await person.clickOn('By courier');
      await person.clickOn('Save');
    },
  ),
  inLedger(
    'ledger-fast-typing',
    { customer: 'Bo Chen', reference: '30% (a+b) {x} ^~!#', pin: TASK_PASSWORD, events: 'saved;' },
    // The reference box is slow, so the password is typed while the focus is still there.
    (person) => person.typeFast(`Bo Chen\t30% (a+b) {x} ^~!#\t${TASK_PASSWORD}\r`),
  ),
  inLedger(
    'ledger-choices',
    { country: 'Chile', product: 'Item 1', tab: 'Billing', file: 'may.csv', region: 'Valley' },
    async (person, { program }) => {
      await person.pick(await person.beside('Country'), 'ComboLBox', 35);
      await person.click(person.within(await person.find({ className: /SysTabControl32/ }), 65, 12));
      await person.click(person.within(await person.beside('Product'), 30, 8));
      // A list box that gets to a click late takes the item that is level with the pointer by then.
      await waitFor('the choice', async () => (await summaryOf(program)).product === 'Item 1');
      await person.click(person.within(await person.beside('Files'), 25, 22));
      const regions = await person.beside('Region');
      await person.click(person.within(regions, 10, 26));
      await person.click(person.within(regions, 55, 58));
    },
  ),
  inLedger('ledger-keyboard', { country: 'Belgium', express: true, tab: 'History' }, async (person) => {
    for (const key of ['Tab', 'Tab', 'Tab', 'Down', 'Down', 'Tab']) await person.press(key);
    await person.pressSlowly('space');
    for (const key of ['Tab', 'Tab', 'Right', 'Right']) await person.press(key);
  }),
  inLedger('ledger-dialog-twice', { events: 'line Bolts x 12;line Nuts x 1;' }, async (person) => {
    await person.clickOn('Add line...');
    await person.sees(/^Add line$/);
    await person.type('Bolts\t12');
    await person.clickOn('OK');
    await person.sees(/Ledger/);
    await person.clickOn('Add line...');
    await person.sees(/^Add line$/);
    await person.type('Nuts\r');
    await person.sees(/Ledger/);
  }),
  inLedger(
    'ledger-pointer',
    { events: 'stroke 19,19 to 199,49;dot 249,29;flag 299,39;out;out;out;' },
    async (person) => {
      const sketch = await person.find({ className: 'Sketch' });
      await person.drag(person.within(sketch, 20, 20), person.within(sketch, 200, 50));
      await person.click(person.within(sketch, 250, 30), { count: 2 });
      await person.click(person.within(sketch, 300, 40), { button: 'right' });
      await person.scroll(3);
    },
  ),
];

import { sharedCaller } from '../library/caller';
import { expect, test } from '../support';

const call = sharedCaller('windows');

test('the library finds, reads and works the elements of a window', async ({ programs }) => {
  const painted = await programs.start('painted');
  const found = await call(async ({ Window, failure }, handle) => {
    const window = new Window(handle);
    const [user] = window.elements({ name: 'user', kind: 'edit' });
    const [pin] = window.elements({ kind: 'password' });
    const [save, , , print] = window.elements({ role: 'push *' });
    user.setValue('ada');
    save.click();
    return {
      user: [user.role, user.value, user.rect.width],
      pin: [pin.name, pin.value, pin.states.includes('protected')],
      disabled: (await failure(() => print.click()))?.message,
      wrong: (await failure(() => window.elements({ title: 'x' })))?.name,
      inButton: window.child({ kind: 'button' })!.elements().length,
      dead: new Window(0).elements().length,
    };
  }, painted.main.handle);
  expect(found).toEqual({
    user: ['editable text', 'ada', 190],
    pin: ['PIN', '', true],
    disabled: 'The push button "Print" is gone or disabled, or has no action.',
    wrong: 'TypeError',
    inButton: 0,
    dead: 0,
  });
  await painted.reported('saved', { user: 'ada' });
  expect(painted.reports('pin-read')).toEqual([]);
});

test("the library takes a script's selector, and scrolls to the row that it names", async ({ programs }) => {
  const parts = await programs.start('parts');
  const found = await call(async ({ Window, failure }, handle) => {
    const window = new Window(handle);
    const list = window.child({ id: 101 })!;
    const [row] = list.select('ControlItem "Firm 25" Column "Customer"');
    row.show();
    const { y, height } = list.select('ControlItem "Order 25"')[0].rect;
    return {
      row: [row.name, row.part.type],
      isOnView: y >= list.rect.y && y + height <= list.rect.y + list.rect.height,
      namesakes: list.select('ControlItem "Bob" Column "Customer"').map(({ name }) => name),
      elsewhere: list.select('ControlTool "Print"').length,
      wrong: (await failure(() => window.select('ControlItem "a" LeftClick 1 1')))?.name,
    };
  }, parts.main.handle);
  expect(found).toEqual({
    row: ['Order 25', 'item'],
    isOnView: true,
    namesakes: ['Order 1', 'Order 6'],
    elsewhere: 0,
    wrong: 'TypeError',
  });
});

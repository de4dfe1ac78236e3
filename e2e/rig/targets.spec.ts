// Other tests prove nothing unless the target programs really hold their traps.
import { expect, test } from '../support';

for (const name of ['winforms', 'afx']) {
  test(`${name} has other class names at each start`, async ({ programs }) => {
    const [first, second] = [await programs.start(name), await programs.start(name)];
    expect(first.main.text).toBe(second.main.text);
    expect(first.main.className).not.toBe(second.main.className);
  });
}

test('delphi has two visible windows of one title, and handles for IDs', async ({ programs, desktop }) => {
  const delphi = await programs.start('delphi');
  const twins = (await desktop.windows()).filter(({ text, visible }) => visible && text === delphi.main.text);
  expect(twins.map(({ rect }) => rect.width > 0).sort()).toEqual([false, true]);
  const post = await delphi.control('&Post');
  expect(post.id).toBe(post.handle);
});

test('traps has a group box in each z-order, a hidden page and a long text', async ({
  programs,
  desktop,
}) => {
  const traps = await programs.start('traps');
  const frontToBack = (await traps.controls()).map(({ id }) => id);
  expect(frontToBack.filter((id) => [100, 101, 110, 111].includes(id))).toEqual([100, 101, 111, 110]);
  await traps.control({ text: 'On page two', visible: false });
  await traps.send('page');
  await traps.control({ text: 'On page one', visible: false });
  expect(await desktop.contents(await traps.control({ id: 302 }))).toHaveLength(100_000);
});

test('a hung program takes a click only once it resumes', async ({ programs, user }) => {
  const many = await programs.start('many');
  expect(await many.controls()).toHaveLength(200);
  await many.send('hang');
  await user.click(await many.control('Item 10'));
  expect(many.reports('click')).toEqual([]);
  await many.send('resume');
  await many.reported('click', { id: 1010 });
});

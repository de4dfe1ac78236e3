import { middleOf } from '../../native-bridge/geometry';
import type { TreeChange } from '../../recorder/contract/spy';
import { expect } from '../support';
import { descendants, test } from './fixtures';

test('a point means the smallest visible control there', async ({ programs, engine }) => {
  const traps = await programs.start('traps');
  for (const text of [
    'Under the group',
    'Over the group',
    'Group in front',
    'Disabled',
    'A label',
    'On page one',
  ]) {
    const control = await traps.control(text);
    const point = text.startsWith('Group')
      ? { x: control.rect.x + 250, y: control.rect.y + 50 }
      : middleOf(control.rect);
    // Our own frame lies across some of these points.
    await engine.call.outline(control.handle);
    expect((await engine.call.readPoint(point))?.control?.text).toBe(text);
  }
  const { rect } = await traps.control({ id: 500 });
  const { script } = (await engine.call.readPoint({ x: rect.x + 70, y: rect.y + 30 }))!;
  expect(script).toContain('SelectControl ControlClass "PaintedPanel" 0x1F4\n');
  expect(script).toMatch(/LeftClick 70 30 InControl \/\/ Depends on position/);
});

test('contents are whole, empty, withheld or unreadable', async ({ programs, engine }) => {
  const traps = await programs.start('traps');
  const detailsOf = async (id: number) => (await engine.call.details((await traps.control({ id })).handle))!;
  expect((await detailsOf(302)).contents).toEqual({
    state: 'read',
    text: 'abcdefghi '.repeat(10_000),
    cut: false,
  });
  expect(await detailsOf(301)).toMatchObject({
    contents: { state: 'read', text: '' },
    name: 'Empty',
  });
  expect(await detailsOf(300)).toMatchObject({ contents: { state: 'password' }, info: { text: '' } });
  await traps.send('hang');
  expect(await detailsOf(301)).toMatchObject({
    contents: { state: 'unreadable', reason: 'its program does not answer' },
    window: { hung: true },
  });
  await traps.send('resume');
  await expect.poll(async () => (await detailsOf(301)).contents.state).toBe('read');
});

test('a title that just fills the first buffer is whole', async ({ programs, engine }) => {
  const titles = [510, 511, 512, 513].map((length) => 'é'.repeat(length));
  await programs.start('titles', titles);
  const windows = await engine.call.readTree({ process: 'titles', hidden: false });
  expect(windows.map(({ text }) => text).sort()).toEqual(titles);
});

test('a form and its zero-size owner are both listed', async ({ programs, engine }) => {
  await programs.start('delphi');
  const windows = await engine.call.readTree({ title: 'stock control', hidden: false });
  expect(windows.map(({ className }) => className).sort()).toEqual(['TApplication', 'TMainForm']);
});

test('windows that vanish during a walk are skipped', async ({ programs, engine }) => {
  await programs.start('churn');
  await engine.call.watchTree();
  const seen = new Set<number>();
  for (let walk = 0; walk < 30 || seen.size < 20; walk++) {
    for (const node of (await engine.call.readTree({ process: 'churn', hidden: true })).flatMap((w) => [
      w,
      ...descendants(w),
    ])) {
      expect(node.className).not.toBe('');
      seen.add(node.handle);
    }
  }
});

test('the tree follows new windows, titles, pages and exits', async ({ programs, engine }) => {
  const changes: TreeChange[] = [];
  engine.on('treeChanged', (more) => changes.push(...more));
  await engine.call.watchTree();
  const shown = () =>
    changes
      .flatMap((change) => (change.type === 'controls' ? change.controls : []))
      .filter(({ visible }) => visible)
      .map(({ text }) => text);

  const traps = await programs.start('traps');
  await expect.poll(shown).toContain('On page one');
  expect(shown()).not.toContain('On page two');
  await traps.send('page');
  await expect.poll(shown).toContain('On page two');
  await traps.stop();
  await expect.poll(() => changes).toContainEqual({ type: 'windowGone', handle: traps.main.handle });

  const titles = await programs.start('titles', ['Before']);
  await titles.send('title After');
  await expect
    .poll(() => changes)
    .toContainEqual({ type: 'window', window: expect.objectContaining({ text: 'After' }) });
});

import { expect, test } from '../support';
import { TOPICS } from './rig/task';
import { tryTask } from './rig/trial';
import { TASKS } from './tasks';

/** As many as `npm test` has time for, all in Wine's and Debian's own programs. */
const CHOSEN = ['wordpad-numbering', 'winecfg-slider', 'zenity-several', 'yad-form', 'regedit-row-menu'];

const isWanted = (name: string) => !!process.env.CASEMENT_WHOLE_SUITE || CHOSEN.includes(name);

test('the suite has each topic, 40 tasks, and a quarter of them on X11', () => {
  const names = TASKS.map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
  expect(names).toEqual(expect.arrayContaining(CHOSEN));
  expect(new Set(TASKS.flatMap(({ topics }) => topics))).toEqual(new Set(TOPICS));
  expect(TASKS.length).toBeGreaterThanOrEqual(40);
  expect(TASKS.filter(({ desktop }) => desktop === 'x11').length).toBeGreaterThanOrEqual(TASKS.length / 4);
});

for (const task of TASKS.filter(({ name }) => isWanted(name))) {
  test(`${task.name} is recorded, and replays with other data in another place`, async ({ desktop }) => {
    test.slow();
    const { outcome, reason, script, bare } = await tryTask(desktop, task);
    test.skip(outcome === 'skipped', reason);
    expect(outcome, `${reason}\n${script}`).toBe('replayed');
    expect(bare, script).toBe(0);
  });
}

import { expect, test } from 'vitest';
import { FakeDesktop, LEDGER, OTHER } from '../../playback/testing/fake-desktop';
import { Copies } from './copies';

const MANAGER = 40;

test('a copy is ours from a recorded program, until one is made in another or during a pause', () => {
  const desk = new FakeDesktop();
  const held = { stamp: 0, isEmpty: false, owner: LEDGER, changesUnseen: false };
  const copies = new Copies({ ...desk.asDesktop(), clipboard: { state: () => held } });
  const afterCopy = (owner: number, front: number, watched = [LEDGER]): boolean => {
    desk.open('In front', { pid: front });
    Object.assign(held, { stamp: held.stamp + 1, owner });
    return copies.isRecorded(watched);
  };
  expect(copies.isRecorded([LEDGER])).toBe(false);
  expect(afterCopy(LEDGER, OTHER)).toBe(true);
  expect(afterCopy(MANAGER, LEDGER)).toBe(true);
  expect(afterCopy(OTHER, OTHER)).toBe(false);
  expect(afterCopy(0, LEDGER)).toBe(true);
  expect(afterCopy(LEDGER, LEDGER, [])).toBe(false);
});

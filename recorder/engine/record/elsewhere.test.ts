import { expect, test } from 'vitest';
import type { Elsewhere } from '../../../native-bridge/desktop/input-watching';
import { CASEMENT, FakeDesktop, LEDGER, OTHER } from '../../playback/testing/fake-desktop';
import { SnapshotReader } from '../../reading/snapshot-reader';
import { OtherPrograms } from './elsewhere';

const PLACES = {
  frame: { x: 5, y: 5 },
  box: { x: 20, y: 50 },
  button: { x: 20, y: 150 },
  indicator: { x: 600, y: 5 },
};
type Deed = keyof typeof PLACES | Exclude<Elsewhere['by'], 'click'>;

function turnedToOther() {
  const desk = new FakeDesktop();
  desk.open('Casement is recording', { pid: CASEMENT, rect: { x: 500, y: 0, width: 400, height: 30 } });
  desk.open('Ledger');
  const desktop = desk.asDesktop();
  desktop.windows.clientRect = () => ({ x: 0, y: 20, width: 400, height: 280 });
  const others = new OtherPrograms(new SnapshotReader(desktop, CASEMENT));
  const window = desk.open('Private title', { pid: OTHER });
  Object.assign(desk.add(window, 'Edit'), { kind: 'edit', rect: { x: 0, y: 30, width: 99, height: 50 } });
  Object.assign(desk.add(window, 'Button'), {
    kind: 'button',
    rect: { x: 0, y: 130, width: 99, height: 50 },
  });
  others.lookAtFront([LEDGER]);
  return { desk, others };
}

test('the offer has no title, and lasts while the user is in Casement', () => {
  const { desk, others } = turnedToOther();
  desk.open('Casement', { pid: CASEMENT });
  others.lookAtFront([LEDGER]);
  expect(others.turnedTo).toEqual({ pid: OTHER, processName: 'other.exe', window: expect.any(Number) });
  desk.open('Ledger');
  others.lookAtFront([LEDGER]);
  expect(others.turnedTo).toBeNull();
});

test.each<[Deed[], string[]]>([
  [['box'], []],
  [['frame', 'frame', 'indicator'], []],
  [['button'], ['A click']],
  [['frame', 'box'], ['A click']],
  [['box', 'key'], ['Typing']],
  [['box', 'shortcut'], ['A shortcut']],
])('adding a program after %j leaves %j', (deeds, left) => {
  const { desk, others } = turnedToOther();
  const told = deeds.flatMap((deed) => {
    const isKey = deed === 'key' || deed === 'shortcut';
    if (!isKey) desk.pointer = PLACES[deed];
    return others.flawOf({ type: 'elsewhere', by: isKey ? deed : 'click' }, [LEDGER]) ?? [];
  });
  const { takenBack, missed } = others.reckon(others.turnedTo!);
  const standing = [...told.filter(({ visit = 0 }) => !takenBack.includes(visit)), ...missed];
  expect(standing.map(({ text }) => text)).toEqual(
    left.map((what) => `${what} in other.exe was not recorded.`),
  );
});

import { describe, expect, test } from 'vitest';
import type { ClipboardState } from '../../native-bridge/desktop/clipboard';
import { FakeDesktop, LEDGER, OTHER } from './testing/fake-desktop';
import { installFakeClock, play } from './testing/fake-run';

installFakeClock();

const SECOND = 11;

class Desk extends FakeDesktop {
  held: ClipboardState = { stamp: 1, isEmpty: false, owner: 0, changesUnseen: false };
  readonly other = this.open('Other', { pid: OTHER });

  openSecondLedger(title: string) {
    this.processes.push({ pid: SECOND, parentPid: 1, name: 'ledger.exe' });
    return this.open(title, { pid: SECOND });
  }

  when(input: string, happen: () => void): void {
    this.afterInput = () => void (this.received.at(-1)?.what === input && happen());
  }

  override asDesktop() {
    return { ...super.asDesktop(), clipboard: { state: () => this.held } };
  }
}

const visit = (program: string, keys: string) => `WaitProcess ${program} WhenWindow "." { SendKeys ${keys} }`;
const script = (...lines: string[]) => ['// @in-order', ...lines].join('\n');
const errorOf = async (desk: Desk, text: string) => (await play(desk, text)).result?.errors[0]?.text;

describe('going back', () => {
  const thereAndBack = script(visit('"ledger"', '"a"'), visit('"other"', '"b"'), visit('"ledger"', '"c"'));

  test('a namesake does not stand in for a program that has exited', async () => {
    const desk = new Desk();
    const stranger = desk.openSecondLedger('Ledger');
    desk.open('Ledger');
    desk.when('b', () => desk.exit(LEDGER));
    expect(await errorOf(desk, thereAndBack)).toContain('was not running');
    expect(desk.got(stranger)).toBe('');
  });

  test('an exit of the program left behind ends nothing, and a crash fails the run', async () => {
    for (const crashed of [false, true]) {
      const desk = new Desk();
      desk.open('Ledger');
      desk.when('b', () => {
        desk.exit(LEDGER);
        desk.endings.set(LEDGER, { crashed, cause: 'its cause' });
      });
      const text = script(visit('"ledger"', '"a"'), visit('"other"', '"b"'), 'Wait 500 SendKeys "c"');
      expect(await errorOf(desk, text)).toBe(crashed ? 'ledger.exe crashed (its cause).' : undefined);
      expect(desk.got(desk.other)).toBe(crashed ? 'b' : 'bc');
    }
  });

  const instances = script(
    visit('"ledger" Instance 1 "North"', '"a"'),
    visit('"ledger" Instance 2', '"b"'),
    visit('"ledger" Instance 1', '"c"'),
  );

  test('an instance is found by its caption, and again by its number', async () => {
    const desk = new Desk();
    const [north, south] = [desk.open('North'), desk.openSecondLedger('South')];
    expect(await errorOf(desk, instances)).toBeUndefined();
    expect([desk.got(north), desk.got(south)]).toEqual(['ac', 'b']);
  });

  test('one process is never two instances, and one that has exited is an error', async () => {
    const desk = new Desk();
    desk.open('North');
    expect(await errorOf(desk, instances)).toContain('Instance 2 was not running');
    desk.openSecondLedger('South');
    desk.when('b', () => desk.exit(LEDGER));
    expect(await errorOf(desk, instances)).toBe('"ledger" Instance 1 has exited.');
  });

  test('SingleInstance starts another when the running one has a number', async () => {
    const desk = new Desk();
    desk.open('Ledger');
    const start = 'StartProcess "ledger.exe" SingleInstance';
    await play(desk, script(start, 'WaitProcess "ledger" Instance 1', start));
    expect(desk.got()).toBe('<start ledger.exe >');
  });
});

describe('a paste after a copy', () => {
  test.each<[string, Partial<ClipboardState>, string | undefined]>([
    ['that arrived', { stamp: 2 }, undefined],
    ['that cannot be seen', { owner: LEDGER, changesUnseen: true }, undefined],
    ['of nothing', { owner: LEDGER }, 'The copy in ledger.exe on line 2 did not reach the clipboard'],
    ['that went with its program', { stamp: 3, isEmpty: true }, 'is no longer on the clipboard'],
  ])('%s', async (_name, change, error) => {
    const desk = new Desk();
    desk.open('Ledger');
    desk.when('<CTRL+c>', () => Object.assign(desk.held, change));
    const text = script(visit('"ledger"', 'CTRL+c'), visit('"other"', 'CTRL+v'));
    expect(await errorOf(desk, text)).toEqual(error && expect.stringContaining(error));
    expect(desk.got(desk.other)).toBe(error ? '' : '<CTRL+v>');
  });
});

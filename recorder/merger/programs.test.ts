import { expect, test } from 'vitest';
import { printStatement } from '../language/print';
import { literal } from '../selectors/statements';
import { withPrograms, type Opening } from './programs';

function program(processName: string, pid: number, wasRunning = false): Opening {
  const start = { kind: 'StartProcess', exe: literal(processName), singleInstance: wasRunning } as const;
  return { start, processName, pids: [pid], wasRunning };
}

function lines([first, ...added]: Opening[], visits: [pid: number, title: string][]): string[] {
  const turns = visits.map(([pid, title]) => {
    const { processName } = [first!, ...added].find(({ pids }) => pids?.includes(pid))!;
    return { at: 0, place: { window: pid, owner: 0, pid, target: { processName, title, caption: title } } };
  });
  return withPrograms([], turns, first!, added).map((statement) => printStatement(statement));
}

test('a program starts where it is first used, and an added one that is never used does not', () => {
  // prettier-ignore
  expect(lines([program('a', 1), program('b', 2), program('c', 3)], [[2, 'B'], [1, 'A'], [2, 'B']])).toEqual([
    'StartProcess "b"', 'WaitProcess "b"', 'StartProcess "a"', 'WaitProcess "a"', 'WaitProcess "b"',
  ]);
});

test('instances are numbered, and one that was running is first told by its title', () => {
  const programs = [program('pad', 1), program('pad', 2, true)];
  // prettier-ignore
  expect(lines(programs, [[1, 'Untitled - Pad'], [2, 'b.txt - Pad'], [1, 'c.txt - Pad'], [2, 'b.txt - Pad']])).toEqual([
    'StartProcess "pad"',
    'WaitProcess "pad" Instance 1',
    'StartProcess "pad" SingleInstance',
    expect.stringMatching(/^WaitProcess "pad" Instance 2 ".*b\\\.txt/),
    'WaitProcess "pad" Instance 1',
    'WaitProcess "pad" Instance 2',
  ]);
});

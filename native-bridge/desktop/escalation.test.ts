import { expect, test } from 'vitest';
import { escalate } from './escalation';

function attempt(works, inFront = false) {
  const tried = [];
  const arrived = escalate({
    isInFront: () => inFront,
    raise: (method) => tried.push(method),
    arrives: () => tried.at(-1) === works,
  });
  return { arrived, tried };
}

test('a window in front is left alone', () => {
  expect(attempt('switch', true)).toEqual({ arrived: true, tried: [] });
});

test('stronger methods follow a refusal, until one works', () => {
  expect(attempt('threadLink')).toEqual({ arrived: true, tried: ['switch', 'altTab', 'threadLink'] });
});

test('a refusal of all is a failure', () => {
  expect(attempt(null)).toEqual({
    arrived: false,
    tried: ['switch', 'altTab', 'threadLink', 'minimizeRestore'],
  });
});

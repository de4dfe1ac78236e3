import { expect, test } from 'vitest';
import { missingPackages } from './system-packages';

const NEEDS = [{ packages: ['wine', 'wine64'], command: 'wine' }, { packages: ['libnss3', 'libasound2'] }];
const missing = (commands: string[], installed: string[] | null) =>
  missingPackages(NEEDS, {
    hasCommand: (name) => commands.includes(name),
    installed: installed && new Set(installed),
  });

test('a bare system lacks everything', () => {
  expect(missing([], [])).toEqual(['wine', 'wine64', 'libnss3', 'libasound2']);
});

test('a Wine from elsewhere and a library under its newer name both count', () => {
  expect(missing(['wine'], ['libasound2t64'])).toEqual(['libnss3']);
});

test('without dpkg only commands are looked for', () => {
  expect(missing([], null)).toEqual(['wine', 'wine64']);
});

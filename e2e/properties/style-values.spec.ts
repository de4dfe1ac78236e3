import { spawnSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import * as controlStyles from '../../native-bridge/win32/facts/control-styles';
import * as systemStyles from '../../native-bridge/win32/facts/system-styles';
import { PLAIN_MESSAGES } from '../../recorder/contract/window-messages';

test("every style and message has the value that MinGW's headers give its name", () => {
  const named = [
    ...[...Object.values(systemStyles), ...Object.values(controlStyles)].flatMap(({ flags, choices }) => [
      ...flags,
      ...choices.flatMap(({ options }) => options),
    ]),
    ...Object.entries(PLAIN_MESSAGES).map(([name, value]) => ({ name, value })),
  ];
  const source = [
    ...['windows', 'commctrl', 'richedit'].map((header) => `#include <${header}.h>`),
    ...named.map(({ name, value }) => `_Static_assert((DWORD)(${name}) == ${value}u, "${name}");`),
  ];
  const args = ['-fsyntax-only', '-D_WIN32_WINNT=0x0A00', '-xc', '-'];
  const { status, stderr } = spawnSync('x86_64-w64-mingw32-gcc', args, {
    input: source.join('\n'),
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

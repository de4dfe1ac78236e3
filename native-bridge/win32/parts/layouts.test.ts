import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { LAYOUTS, offsetOf } from './layouts';
import { TEXT_OFFSET } from './questions';
import { FIRST_TOOLINFO_SIZE } from './tooltips';

const COMPILER = 'x86_64-w64-mingw32-gcc';

function untrue(claims: string[], pointerSize: number) {
  const lines = ['windows', 'commctrl', 'stddef'].map((name) => `#include <${name}.h>`);
  const input = [...lines, ...claims.map((claim) => `_Static_assert(${claim}, "${claim}");`)].join('\n');
  const args = ['-D_WIN32_WINNT=0x0A00', `-m${pointerSize * 8}`, '-fsyntax-only', '-xc', '-'];
  return spawnSync(COMPILER, args, { input, encoding: 'utf8' }).stderr.match(/error: .*/g) ?? [];
}

test.skipIf(spawnSync(COMPILER, ['--version']).status !== 0).each([4, 8] as const)(
  "MinGW's headers lay out each structure the same with %i-byte pointers",
  (pointerSize) => {
    const claims = Object.entries(LAYOUTS).flatMap(([name, layout]) => [
      ...Object.entries(layout).map(([field, offsets]) => {
        const subject = field === 'size' ? `sizeof(${name})` : `offsetof(${name}, ${field})`;
        return `${subject} == ${offsetOf(offsets, pointerSize)}`;
      }),
      ...('pszText' in layout || 'lpszText' in layout ? [`sizeof(${name}) <= ${TEXT_OFFSET}`] : []),
    ]);
    const firstSize = `TTTOOLINFOW_V1_SIZE == ${offsetOf(FIRST_TOOLINFO_SIZE, pointerSize)}`;
    // The last is false, to show that the compiler has judged them.
    expect(untrue([...claims, firstSize, 'sizeof(RECT) == 1'], pointerSize)).toEqual([
      expect.stringContaining('sizeof(RECT) == 1'),
    ]);
  },
);

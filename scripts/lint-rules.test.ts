import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from './paths';

const eslint = new ESLint({ cwd: ROOT });

async function rulesBrokenBy(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages.map(({ ruleId }) => ruleId?.replace('@typescript-eslint/', ''));
}

const importing = (source: string) => `import { a } from '${source}'; a();`;

test.each([
  ['native-bridge/win32/x.ts', '../../recorder/language/parser'],
  ['recorder/engine/x.ts', '../../electron/context'],
  ['recorder/engine/x.ts', 'koffi'],
  ['recorder/language/x.ts', 'node:fs'],
  ['recorder/selectors/x.ts', '../../native-bridge/win32/windows'],
  ['recorder/export/x.ts', '../engine/client'],
  ['renderer/spy/x.tsx', '../../recorder/engine/client'],
  ['renderer/x.ts', 'electron'],
  ['cli/x.ts', '../electron/context'],
  ['electron/x.ts', 'koffi'],
])('%s may not import %s', async (file, source) => {
  expect(await rulesBrokenBy(file, importing(source))).toEqual(['no-restricted-imports']);
});

test.each([
  ['native-bridge/win32/x.ts', 'koffi'],
  ['recorder/engine/x.ts', '../../native-bridge/install'],
  ['renderer/spy/x.tsx', '../../recorder/language/parser'],
  ['renderer/spy/x.tsx', '../../native-bridge/geometry'],
])('%s may import %s', async (file, source) => {
  expect(await rulesBrokenBy(file, importing(source))).toEqual([]);
});

test.each([
  ["import koffi from 'koffi'; koffi.view(0n, 1);", 'no-restricted-properties'],
  ["import { view } from 'koffi'; view(0n, 1);", 'no-restricted-syntax'],
  ['export function f() {}', 'explicit-function-return-type'],
  ['export const a: any = 1;', 'no-explicit-any'],
])('%s is refused', async (code, rule) => {
  expect(await rulesBrokenBy('native-bridge/x.ts', code)).toEqual([rule]);
});

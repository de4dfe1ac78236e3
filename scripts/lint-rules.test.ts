import { ESLint } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { plugin } from './lint-rules';
import { ROOT } from './paths';

const CYCLES = 'casement/folder-cycles';

// An import against the layers often closes a cycle too.
const eslint = new ESLint({ cwd: ROOT, ruleFilter: ({ ruleId }) => ruleId !== CYCLES });

async function rulesBrokenBy(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages.map(({ ruleId }) => ruleId?.replace(/.*\//, ''));
}

const importing = (source: string) => `import { a } from '${source}'; a();`;
const importingType = (source: string) => `import type { A } from '${source}'; export type B = A;`;

test.each([
  ['native-bridge/win32/x.ts', '../../recorder/language/parser'],
  ['native-bridge/x.ts', '../library'],
  ['native-bridge/win32/x.ts', '../x11/activation'],
  ['native-bridge/x11/input/x.ts', '../../win32/windows'],
  ['recorder/engine/x.ts', '../../electron/context'],
  ['recorder/engine/x.ts', '../../library/window'],
  ['library/x.ts', '../cli/main'],
  ['cli/x.ts', '../electron/context'],
  ['electron/x.ts', '../renderer/features'],
  ['renderer/x.ts', '../library'],
  ['renderer/run/x.ts', '../record/record-control'],
  ['renderer/details/pictures/x.ts', '../../spy/tree/TreeRow'],
  ['renderer/spy/x.ts', '../features'],
  ['renderer/shell/help/x.ts', '../../details/suggestion'],
  ['renderer/state/x.ts', '../shell/layout/registry'],
  ['renderer/state/x.ts', '../run/log-store'],
  ['renderer/ui/x.ts', '../shell/layout/registry'],
  ['renderer/ui/x.ts', '../export/languages'],
])('%s may not import %s, not even a type', async (file, source) => {
  expect(await rulesBrokenBy(file, importing(source))).toEqual(['layers']);
  expect(await rulesBrokenBy(file, importingType(source))).toEqual(['layers']);
});

test.each([
  ['recorder/selectors/x.ts', '../../native-bridge/win32/windows'],
  ['recorder/export/x.ts', '../engine/client'],
  ['recorder/snapshot/x.ts', '../reading/read'],
  ['recorder/message-of.ts', './files/encoding'],
  ['renderer/spy/x.ts', '../../recorder/engine/client'],
  ['renderer/spy/x.ts', '../../recorder/reading/read'],
])('%s takes only types from %s, though its test may take more', async (file, source) => {
  expect(await rulesBrokenBy(file, importing(source))).toEqual(['layers']);
  expect(await rulesBrokenBy(file, importingType(source))).toEqual([]);
  expect(await rulesBrokenBy(file.replace('.ts', '.test.ts'), importing(source))).toEqual([]);
});

test.each([
  "import '../library';",
  "void import('../library');",
  "export * from '../library';",
  "export { a } from '../library';",
  "export type A = import('../library').A;",
])('%s counts as an import', async (code) => {
  expect(await rulesBrokenBy('recorder/x.ts', code)).toEqual(['layers']);
});

test.each([
  ['recorder/engine/x.ts', 'koffi'],
  ['library/x.ts', 'koffi'],
  ['electron/x.ts', 'koffi'],
  ['recorder/language/x.ts', 'node:fs'],
  ['recorder/message-of.ts', 'node:fs'],
  ['renderer/x.ts', 'electron'],
])('%s may not import the package %s', async (file, source) => {
  expect(await rulesBrokenBy(file, importing(source))).toEqual(['no-restricted-imports']);
});

test.each([
  ['native-bridge/win32/x.ts', 'koffi'],
  ['native-bridge/win32/x.ts', '../ffi/threads'],
  ['native-bridge/x.ts', './x11/activation'],
  ['recorder/engine/x.ts', '../../native-bridge/install'],
  ['recorder/reading/x.ts', 'node:fs'],
  ['library/x.ts', '../recorder/engine/client'],
  ['library/robot/x.ts', '../scripts'],
  ['cli/x.ts', '../library'],
  ['renderer/spy/x.tsx', '../../recorder/language/parser'],
  ['renderer/spy/x.tsx', '../../recorder/export/targets'],
  ['renderer/spy/x.tsx', '../../recorder/message-of'],
  ['renderer/spy/x.tsx', '../../native-bridge/geometry'],
  ['renderer/spy/x.tsx', '../shell/layout/registry'],
  ['renderer/spy/live/x.tsx', '../picking/pick'],
  ['renderer/shell/x.tsx', '../ui/Button'],
  ['renderer/state/tree/x.ts', '../shell'],
  ['renderer/features.ts', './run/set-up'],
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

describe('cycles between folders', () => {
  /** Makes a project of these files, and gives what is said about the first. */
  async function cyclesIn(files: Record<string, string>) {
    const root = mkdtempSync(join(tmpdir(), 'casement-lint-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [file, code] of Object.entries(files)) {
      mkdirSync(dirname(join(root, 'src', file)), { recursive: true });
      writeFileSync(join(root, 'src', file), code);
    }
    const [result] = await new ESLint({
      cwd: root,
      overrideConfigFile: true,
      overrideConfig: {
        files: ['**/*.ts'],
        plugins: { casement: plugin },
        rules: { [CYCLES]: ['error', root, ['src']] },
      },
    }).lintFiles(`src/${Object.keys(files)[0]}`);
    return result!.messages.map(({ message }) => message.replaceAll('src/', ''));
  }

  const a = { 'a/one.ts': "import '../b/one';", 'a/two.ts': '', 'b/one.ts': '' };

  test('the message names each import, though no file is in a cycle', async () => {
    expect(
      await cyclesIn({ ...a, 'b/two.ts': "import '../c';", 'c/index.ts': "import '../a/two';" }),
    ).toEqual([
      'A cycle between folders, a/ -> b/ -> c/ -> a/: ' +
        'a/one.ts imports b/one.ts; b/two.ts imports c/index.ts; c/index.ts imports a/two.ts.',
    ]);
  });

  test.each<[string, Record<string, string>]>([
    ['a type', { ...a, 'b/two.ts': importingType('../a/two') }],
    ['a re-export', { ...a, 'b/two.ts': "export * from '../a/two';" }],
    ['import()', { ...a, 'b/two.ts': "void import('../a/two');" }],
    ['a text file', { ...a, 'b/two.ts': "import text from '../a/x.txt?raw';", 'a/x.txt': '' }],
    ['a subfolder', { ...a, 'b/c/d.ts': "import '../../a/two';" }],
    ['a loose file', { 'x.ts': "import './a/one';", 'a/one.ts': '', 'a/two.ts': "import '../x';" }],
    ['an index', { 'a/b/x.ts': "import '..';", 'a/index.ts': "import './b/x';" }],
    ['deep folders', { 'a/b/x.ts': "import '../c/x';", 'a/c/x.ts': "import '../b/x';" }],
  ])('one through %s fails', async (_name, files) => {
    expect(await cyclesIn(files)).toEqual([expect.stringContaining('A cycle between folders')]);
  });

  test.each<[string, Record<string, string>]>([
    ['imports that run one way', a],
    ['a cycle of loose files', { 'x.ts': "import './y';", 'y.ts': "import './x';" }],
    [
      'loose files above and below a folder',
      { 'x.ts': "import './a/x';", 'a/x.ts': "import '../y';", 'y.ts': '' },
    ],
    ['a way back from a test', { ...a, 'b/one.test.ts': "import '../a/two';" }],
    ['a way back from testing/', { ...a, 'b/testing/x.ts': "import '../../a/two';" }],
    ['a test that imports against the flow', { 'b/one.test.ts': "import '../a/two';", ...a }],
  ])('%s: no problem', async (_name, files) => {
    expect(await cyclesIn(files)).toEqual([]);
  });

  test("the project's own source is held to it", async () => {
    const [result] = await new ESLint({ cwd: ROOT }).lintText(importingType('../ui/Copyable'), {
      filePath: 'renderer/state/x.ts',
    });
    expect(result!.messages.map(({ ruleId }) => ruleId)).toEqual([CYCLES]);
  });
});

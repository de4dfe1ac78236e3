import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../native-bridge/testing/temporary-folder';
import { ensureBuild } from './stamp';

/** A project whose build copies its one source file. */
function checkout() {
  const root = temporaryFolder();
  const at = (file: string) => path.join(root, file);
  const write = (file: string, text: string) => {
    mkdirSync(path.dirname(at(file)), { recursive: true });
    writeFileSync(at(file), text);
  };
  write('cli/main.ts', 'one');
  /** True when it had to build. */
  async function ensure(spare?: string, meanwhile = () => {}) {
    let hasBuilt = false;
    const build = async () => {
      cpSync(at('cli/main.ts'), at('dist/cli.cjs'));
      meanwhile();
      hasBuilt = true;
    };
    await ensureBuild(root, at('dist'), build, spare);
    return hasBuilt;
  }
  return { at, write, ensure, built: () => readFileSync(at('dist/cli.cjs'), 'utf8') };
}

test('it builds once, whatever happens to tests, docs and caches', async () => {
  const { ensure, write } = checkout();
  expect(await ensure()).toBe(true);
  for (const file of ['cli/main.test.ts', 'docs/a.md', 'dist/tsconfig.tsbuildinfo']) write(file, 'new');
  expect(await ensure()).toBe(false);
});

test.each(['cli/main.ts', 'recorder/deep/new.py', 'package.json', 'dist/cli.cjs', 'dist/left-over.cjs'])(
  'it builds again, from nothing, when %s changes',
  async (file) => {
    const { at, ensure, write } = checkout();
    await ensure();
    write(file, 'two');
    expect(await ensure()).toBe(true);
    expect(readdirSync(at('dist'))).toEqual(['.stamp', 'cli.cjs']);
  },
);

test('it builds again after an output is deleted, a failure, or a change during the build', async () => {
  const { at, built, ensure, write } = checkout();
  await ensure();
  rmSync(at('dist/cli.cjs'));
  await expect(ensure(undefined, () => expect.fail('half done'))).rejects.toThrow('half done');
  expect(await ensure(undefined, () => write('cli/main.ts', 'two'))).toBe(true);
  expect([await ensure(), built()]).toEqual([true, 'two']);
});

test("it copies another checkout's build only when the sources are the same", async () => {
  const [first, same, other] = [checkout(), checkout(), checkout()];
  await first.ensure();
  other.write('cli/main.ts', 'two');
  expect([await same.ensure(first.at('dist')), same.built()]).toEqual([false, 'one']);
  expect([await other.ensure(first.at('dist')), other.built()]).toEqual([true, 'two']);
});

import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder';
import { ensureFolder } from './cache';

let home: string;
beforeEach(() => void (home = temporaryFolder()));

const writes = (name: string) => async (draft: string) => writeFileSync(path.join(draft, name), '');

test('a folder that exists is not filled again', async () => {
  const fill = vi.fn(writes('a'));
  await ensureFolder(path.join(home, 'x'), fill);
  await ensureFolder(path.join(home, 'x'), fill);
  expect(fill).toHaveBeenCalledOnce();
});

test('a set-up that fails leaves nothing behind', async () => {
  const filling = ensureFolder(path.join(home, 'x'), async (draft) => {
    await writes('half')(draft);
    throw new Error('no network');
  });
  await expect(filling).rejects.toThrow('no network');
  expect(readdirSync(home)).toEqual([]);
});

test('of set-ups that run at once, all succeed and one is kept', async () => {
  const folder = path.join(home, 'x');
  await Promise.all(['a', 'b', 'c'].map((name) => ensureFolder(folder, writes(name))));
  expect(readdirSync(home)).toEqual(['x']);
  expect(readdirSync(folder)).toHaveLength(1);
});

// Each folder here holds files as that release wrote them. They are never edited.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { temporaryFolder } from '../../native-bridge/testing/temporary-folder';
import { openBookmarksFile } from '../../recorder/bookmarks/file';
import { exportScript } from '../../library/scripts';
import { systemKeyStore } from '../bookmarks/key-store';
import { Vault } from '../bookmarks/vault';
import { openRecentFiles } from '../script/recent-files';
import { openRecovery } from '../script/recovery';
import { openSettings } from '../settings';

let folder;
beforeEach(() => {
  folder = temporaryFolder();
  cpSync(join(import.meta.dirname, '0.1.0'), folder, { recursive: true });
});

const file = (name) => join(folder, name);
const refuse = (problem) => expect.fail(problem);

test('settings, recent files and unsaved text of 0.1.0 open whole', () => {
  const { version: _version, ...settings } = JSON.parse(readFileSync(file('settings.json'), 'utf8'));
  expect(openSettings(file('settings.json'), refuse).get()).toMatchObject({ ...settings, theme: 'dark' });
  expect(openRecentFiles(file('recent.json'), refuse).list()).toEqual([
    'C:\\Scripts\\ledger.wws',
    'C:\\Scripts\\old.wws',
  ]);
  expect(openRecovery(file('recovery.json'), refuse).found).toMatchObject({
    text: 'LogInfo "unsaved é"\n',
    file: { path: 'C:\\Scripts\\ledger.wws', format: { lineEnd: '\r\n' } },
  });
});

test('the bookmarks of 0.1.0 open whole', async () => {
  const storage = {
    isEncryptionAvailable: () => true,
    encryptString: (text) => Buffer.from(`v11${text}`),
    decryptString: (data) => data.subarray(3).toString(),
  };
  const vault = new Vault(file('bookmarks.json'), systemKeyStore(storage, 'linux'), () => undefined);
  expect(vault.entries.map(({ values }) => values)).toEqual([
    { title: 'Ledger', username: 'ann', password: 'made-up-1', notes: 'Line 1\nLine 2' },
  ]);
  const path = file('command-line-bookmarks.json');
  expect((await openBookmarksFile(path)).bookmarks).toEqual(JSON.parse(readFileSync(path, 'utf8')));
});

test('a script of 0.1.0 gives the JSON that it gave then', () => {
  const { text } = exportScript(readFileSync(file('script.wws'), 'utf8'), 'json');
  expect(JSON.parse(text)).toEqual(JSON.parse(readFileSync(file('script.json'), 'utf8')));
});

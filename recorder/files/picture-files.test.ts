import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AREAS, screen } from '../../native-bridge/image/find/testing/screens';
import { cutOut } from '../../native-bridge/image/find/things';
import { Image } from '../../native-bridge/image/image';
import { temporaryFolder } from '../../native-bridge/testing/temporary-folder';
import { PictureJournal, readPictures } from './picture-files';

const FILE = Buffer.from(cutOut(screen('orders'), AREAS.save).toPng());
const png = FILE.toString('base64');
const selecting = (name: string): string => `SelectControl ControlPicture "${name}"\n`;

test.each([
  ['p/good.png', { png }],
  ['p\\good.png', { png }],
  ['p/none.png', { refusal: 'no such file or folder' }],
  ['p', { refusal: 'it is not a plain file' }],
  ['p/text.png', { refusal: 'it is not a PNG file' }],
  ['p/cut.png', { refusal: 'it is cut off' }],
  ['p/blank.png', { refusal: 'it shows nothing but background and lines' }],
  ['p/wide.png', { refusal: 'it is 5000 by 1 pixels, and a side may be 1000 at most' }],
  ['p/heavy.png', { refusal: 'it is larger than 2 MB' }],
  ['/p/good.png', { refusal: "its path must count from the script's folder" }],
  ['C:\\good.png', { refusal: "its path must count from the script's folder" }],
  ['constructor', { refusal: 'no such file or folder' }],
])('%s', async (name, outcome) => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'p'));
  const files = {
    good: FILE,
    text: 'words',
    cut: FILE.subarray(0, -20),
    blank: new Image(9, 9).toPng(),
    wide: new Image(5000, 1).toPng(),
    heavy: Buffer.alloc(3 << 20),
  };
  for (const [base, bytes] of Object.entries(files)) writeFileSync(join(folder, 'p', `${base}.png`), bytes);
  expect([...(await readPictures(selecting(name), folder))]).toEqual([[name, outcome]]);
});

test('a journal keeps the pictures beside the script, and removes one that is taken back', async () => {
  const [folder, journal] = [temporaryFolder(), new PictureJournal()];
  const path = join(folder, 'my order.wws');
  const text = await journal.keep(path, `// "a.png"\n${selecting('a.png')}`, { 'a.png': png });
  expect(text).toMatch(/^\/\/ "a.png"\n.*"my order\.pictures\/[0-9a-f]{8}\.png"/);
  expect([...(await readPictures(text, folder)).values()]).toEqual([{ png }]);
  await journal.keep(path, '', {});
  expect(readdirSync(folder)).toEqual([]);
});

test.skipIf(process.platform === 'win32')(
  'a script on standard output holds its pictures itself',
  async () => {
    const text = await new PictureJournal().keep('/dev/stdout', selecting('a.png'), { 'a.png': png });
    expect([...(await readPictures(text, null)).values()]).toEqual([{ png }]);
  },
);

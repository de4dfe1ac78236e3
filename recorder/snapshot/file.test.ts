import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { detailsOf } from './details';
import { parseSnapshots, printSnapshots } from './file';
import { control, element, savedOf, snapshotOf } from './testing/controls';

const saved = savedOf(
  snapshotOf([control('Button', 'R&&D "\n\u202e\ud800'), element('push button', '保存')]),
);
const text = printSnapshots(saved);

function refusalAfter(change) {
  const json = JSON.parse(text);
  change(json, json.windows[0]);
  return parseSnapshots(JSON.stringify(json)).refusal;
}

it('reads what it wrote, also once that has been indented and given a byte order mark', () => {
  expect(parseSnapshots(text)).toEqual(saved);
  expect(
    parseSnapshots(`\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`),
  ).toEqual(saved);
});

it('reads a file whose keys have been sorted, and whose time has an offset', () => {
  const { format, version, ...rest } = JSON.parse(text);
  const taken = '2026-01-02T08:34:05+05:30';
  expect(parseSnapshots(JSON.stringify({ ...rest, taken, format, version }))).toEqual({ ...saved, taken });
});

it('refuses a file that is cut off anywhere', () => {
  for (let length = 0; length < text.length - 1; length += 7)
    expect(parseSnapshots(text.slice(0, length)).refusal).toMatch(/is empty|is cut off/);
});

it.each(['WaitProcess "a.exe"', '{"format":"casement-script","version":1}', '[]', '\x89PNG'])(
  'refuses %j as foreign',
  (foreign) => {
    expect(parseSnapshots(foreign).refusal).toBe('is not a Casement snapshot.');
  },
);

it('refuses a newer version before it looks at the rest', () => {
  expect(refusalAfter((json) => Object.assign(json, { version: 2, windows: 'other' }))).toMatch(
    /newer Casement: it has version 2/,
  );
});

it.each([
  ['version', (json) => (json.version = '1')],
  ['windows', (json) => (json.windows = [])],
  ['windows[0].controls[1].rect.x', (_json, window) => (window.controls[1].rect.x = 'left')],
  ['windows[0].controls', (_json, window) => (window.controls[0].parent = window.controls[0].handle)],
  ['windows[0].controls', (_json, window) => (window.controls[1].handle = window.controls[0].handle)],
  ['windows[0].controls', (_json, window) => (window.controls = new Array(1_000_000).fill(0))],
  [
    'windows[0].picture.png',
    (_json, window) => (window.picture = { png: btoa('<svg/>'), rect: window.window.rect, obscured: false }),
  ],
  [
    'windows[0].target.control.classWord',
    (_json, window) => (window.target.control = { classWord: 'StartProcess' }),
  ],
])('names the damage at %s', (place, change) => {
  expect(refusalAfter(change)).toBe(`is damaged: ${place} is missing or wrong.`);
});

it('opens a file of version 1 whole', () => {
  const stored = readFileSync(new URL('./testing/version-1.snapshot', import.meta.url), 'utf8');
  const read = parseSnapshots(stored);
  expect(JSON.parse(printSnapshots(read))).toEqual(JSON.parse(stored));
  const [find] = read.windows;
  const box = find.controls.find(({ kind }) => kind === 'edit');
  expect(detailsOf(find, box)).toMatchObject({
    name: 'Find What',
    contents: { text: 'total' },
    focused: true,
  });
});

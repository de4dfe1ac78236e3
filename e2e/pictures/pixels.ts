// Pixels by ImageMagick, which shares no code with Casement.
import { execFileSync } from 'node:child_process';
import type { Rect } from '../../native-bridge/desktop/model';
import { expect, type TestDesktop } from '../support';

const maxBuffer = 2 ** 26;
const geometry = ({ x, y, width, height }: Rect) => `${width}x${height}+${x}+${y}`;

/** What the X server shows, as RGB bytes. */
export function onScreen({ env }: TestDesktop, rect: Rect) {
  const args = ['-silent', '-window', 'root', '-crop', geometry(rect), '-depth', '8', 'rgb:-'];
  return execFileSync('import', args, { env, maxBuffer });
}

/** A PNG file's RGB bytes, or those of a part. Whatever is transparent comes out magenta. */
export function inPng(png: Buffer | string, part?: Rect) {
  const input = typeof png === 'string' ? Buffer.from(png, 'base64') : png;
  const crop = part ? ['-crop', geometry(part)] : [];
  const args = ['png:-', '-background', 'magenta', '-flatten', ...crop, '-depth', '8', 'rgb:-'];
  return execFileSync('convert', args, { input, maxBuffer });
}

export const sizeOfPng = (png: Buffer) => ({ width: png.readUInt32BE(16), height: png.readUInt32BE(20) });

/** The distinct colours, as `rrggbb`. */
export const coloursIn = (rgb: Buffer) => [...new Set(rgb.toString('hex').match(/.{6}/g))];

export function expectSamePixels(actual: Buffer, expected: Buffer) {
  expect(actual.length).toBe(expected.length);
  expect(actual.filter((byte, at) => byte !== expected[at]).length, 'bytes that differ').toBe(0);
}

/** What the screen shows there once two looks agree and it is more than one colour: programs paint late. */
export async function whenPainted(desktop: TestDesktop, rect: Rect) {
  let last = Buffer.alloc(0);
  const isSteady = () => last.equals((last = onScreen(desktop, rect))) && coloursIn(last).length > 2;
  await expect.poll(isSteady, { intervals: [100] }).toBe(true);
  return last;
}

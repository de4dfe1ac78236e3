// Real screenshots of the same buttons at several scales, with the place of each as its program gives it.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Rect } from '../../native-bridge/geometry';
import { boxAround } from '../../native-bridge/image/find/pattern';
import { Image } from '../../native-bridge/image/image';
import { toWindowsPath } from '../../native-bridge/install';
import { ROOT } from '../../scripts/paths';
import { endProcess } from '../../scripts/virtual-display';
import type { TestDesktop } from '../support/desktop';
import { waitFor } from '../support/wait';
import { spawnExe } from '../support/windows-program';

export interface Shot {
  program: string;
  scale: number;
  look: 'normal' | 'active' | 'disabled';
  image: Image;
  buttons: Record<string, Rect>;
}

const SCALES = [1, 1.25, 1.5, 1.75, 2];
const FONTS = ['DejaVu Sans', 'DejaVu Serif', 'Nimbus Sans'];
const WORDS = path.join(ROOT, 'e2e/programs/tk/words.tcl');

async function steadyScreen(desktop: TestDesktop, folder: string) {
  let last = new Image();
  return waitFor('the screen to stand still', async () => {
    const before = last;
    last = Image.fromPng(readFileSync(await desktop.screenshot(path.join(folder, 'screen.png'))));
    return last.equals(before) && last;
  });
}

async function placesIn(file: string): Promise<Shot['buttons']> {
  const read = () => (existsSync(file) ? readFileSync(file, 'utf8').trim().split(/\r?\n/) : []);
  await waitFor('Tk to say where its buttons are', () => read().at(-1) === 'end');
  const rows = read().map((line) => line.split('\t'));
  rmSync(file);
  return Object.fromEntries(
    rows.slice(0, -1).map(([x, y, width, height, caption]) => {
      return [caption, { x: Number(x), y: Number(y), width: Number(width), height: Number(height) }];
    }),
  );
}

async function setWineDpi({ env }: TestDesktop, dpi: number) {
  const value = ['/v', 'LogPixels', '/t', 'REG_DWORD', '/d', String(dpi), '/f'];
  await once(await spawnExe('reg.exe', ['add', 'HKCU\\Control Panel\\Desktop', ...value], env), 'exit');
}

async function end(desktop: TestDesktop, child: ChildProcess, title: string) {
  const ended = once(child, 'exit');
  await desktop.terminate((await desktop.window(title)).pid);
  await ended;
}

/** Debian's Tk, Wine's own winecfg and, if WISH_EXE names it, Tk for Windows. */
export async function takeShots(desktop: TestDesktop): Promise<Shot[]> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-shots-'));
  const places = path.join(folder, 'places.txt');
  const shots: Shot[] = [];
  async function add(shot: Omit<Shot, 'image'>) {
    const { x, y, width, height } = boxAround(Object.values(shot.buttons));
    const image = (await steadyScreen(desktop, folder)).resize(x + width + 8, y + height + 8);
    shots.push({ ...shot, image });
  }
  await desktop.user.move({ x: 0, y: 0 });
  try {
    for (const scale of SCALES) {
      await setWineDpi(desktop, 96 * scale);
      for (const look of ['normal', 'active', 'disabled'] as const) {
        if (look !== 'normal' && scale !== 1 && scale !== 1.5) continue;
        for (const font of look === 'normal' ? FONTS : FONTS.slice(0, 1)) {
          const wish = spawn('wish', [WORDS, places, String(scale), look, font], { env: desktop.env });
          await add({ program: `Tk on X11 in ${font}`, scale, look, buttons: await placesIn(places) });
          await endProcess(wish);
        }
        if (!process.env.WISH_EXE) continue;
        const args = [toWindowsPath(WORDS), toWindowsPath(places), 'system', look];
        const child = await spawnExe(process.env.WISH_EXE, args, desktop.env);
        await add({ program: 'Tk under Wine', scale, look, buttons: await placesIn(places) });
        await end(desktop, child, 'Words');
      }
      const child = await spawnExe('winecfg.exe', [], desktop.env);
      const window = await desktop.window('Wine configuration');
      await desktop.control(window, 'Cancel');
      await desktop.shown(window);
      await desktop.move(window, { ...window.rect, x: 20, y: 0 });
      const named = (await desktop.controls(window)).filter(
        ({ className, visible, text, rect }) =>
          /^(Button|Static)$/.test(className) && visible && text !== '' && rect.height < 30 * scale,
      );
      const buttons = Object.fromEntries(named.map(({ text, rect }) => [text, rect]));
      await add({ program: 'winecfg', scale, look: 'normal', buttons });
      await end(desktop, child, 'Wine configuration');
    }
  } finally {
    await setWineDpi(desktop, 96);
    rmSync(folder, { recursive: true });
  }
  return shots;
}

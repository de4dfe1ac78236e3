// What the X server says of a window, through its own tools.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { TestDesktop } from '../support';

export function xServer({ env }: TestDesktop, title: string) {
  const ask = async (tool: string, ...args: string[]) =>
    (await promisify(execFile)(tool, ['-name', title, ...args], { env }).catch(() => ({ stdout: '' })))
      .stdout;
  return {
    property: (name: string) => ask('xprop', name),
    isViewable: async () => (await ask('xwininfo')).includes('IsViewable'),
    /** Inside the window manager's frame. */
    async rect() {
      const info = await ask('xwininfo');
      const [x, y, width, height] = ['Absolute upper-left X', 'Absolute upper-left Y', 'Width', 'Height'].map(
        (name) => Number(new RegExp(`${name}: +(-?\\d+)`).exec(info)?.[1]),
      );
      return { x, y, width, height };
    },
  };
}

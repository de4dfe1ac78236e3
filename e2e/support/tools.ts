// Programs that are not ours, to work the desktop with and to ask about it.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** A desktop, or anything else that says where to run. */
export interface Surroundings {
  env: NodeJS.ProcessEnv;
  cwd?: string;
}

type Args = (string | number)[];

/** Runs a program to its end, and gives its output. */
export async function tool({ env, cwd }: Surroundings, name: string, ...args: Args) {
  return (await promisify(execFile)(name, args.map(String), { env, cwd, maxBuffer: Infinity })).stdout;
}

/** For a question that fails while its subject is absent: the trimmed answer, or nothing. */
export async function askTool(where: Surroundings, name: string, ...args: Args) {
  return (await tool(where, name, ...args).catch(() => '')).trim();
}

export function titleInFront(where: Surroundings) {
  return askTool(where, 'xdotool', 'getactivewindow', 'getwindowname');
}

/** What the X server says of the window that has this title or ID. */
export function xServer(where: Surroundings, window: string | number) {
  const ask = (name: string, ...args: string[]) =>
    askTool(where, name, typeof window === 'string' ? '-name' : '-id', window, ...args);
  return {
    property: (name: string) => ask('xprop', name),
    isViewable: async () => (await ask('xwininfo')).includes('IsViewable'),
    /** Inside the window manager's frame. */
    async rect() {
      const info = await ask('xwininfo');
      const [x = 0, y = 0, width = 0, height = 0] = [
        'Absolute upper-left X',
        'Absolute upper-left Y',
        'Width',
        'Height',
      ].map((name) => Number(new RegExp(`${name}: +(-?\\d+)`).exec(info)?.[1]));
      return { x, y, width, height };
    },
  };
}

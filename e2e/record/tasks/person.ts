import { setTimeout as sleep } from 'node:timers/promises';
import type { Point } from '../../../native-bridge/desktop/model';
import type { Query, TestDesktop } from '../../support/desktop';
import type { SeenWindow } from '../../support/probe';
import { askTool, tool } from '../../support/tools';
import type { Place, User } from '../../support/user';
import { waitFor } from '../../support/wait';
import { ON_WINDOWS } from '../../support/windows-program';

/** Its key code, as xdotool does not find it by name. */
const ALT_GR = '108';
const SLOW_PRESS_MS = 200;
const BETWEEN_ACTIONS_MS = 150;
const BETWEEN_KEYS_MS = 60;

/** Someone who works at a brisk, even pace. They wait for the program where they must, and never for Casement. */
export function personAt(desktop: TestDesktop) {
  const { user } = desktop;
  const pause = () => sleep(BETWEEN_ACTIONS_MS);
  const xdotool = (...args: string[]) => tool(desktop, 'xdotool', ...args);
  async function oneByOne(keys: string[], strike: (key: string) => Promise<void>) {
    for (const key of keys) await strike(key).then(() => sleep(BETWEEN_KEYS_MS));
  }
  const paused =
    <Args extends unknown[]>(act: (...args: Args) => Promise<unknown>) =>
    async (...args: Args) => {
      await act(...args);
      await pause();
    };
  const front = () => waitFor('a window in front', desktop.foreground);
  const find = async (query: Query) => desktop.control(await front(), query);
  const within = ({ rect }: SeenWindow, x: number, y: number): Point => ({ x: rect.x + x, y: rect.y + y });

  return {
    pause,
    find,
    within,
    /** The control that follows a label. */
    async beside(label: string) {
      const { handle } = await find(label);
      const controls = await desktop.controls(await front());
      return controls[controls.findIndex((one) => one.handle === handle) + 1]!;
    },
    sees: paused((title: RegExp) =>
      waitFor(`${title} to be in front`, async () => {
        const window = await desktop.foreground();
        if (!window?.visible) return false;
        if (ON_WINDOWS) return title.test(window.text);
        // Wine puts a window in front before the window manager gives it the keyboard.
        const focused = (await xdotool('getwindowfocus', 'getwindowname').catch(() => null))?.trim();
        if (title.test(window.text) && window.enabled && focused === window.text) return true;
        // The click that opens a dialog can win the keyboard back for its owner. A person would pick the dialog.
        const windows = await desktop.windows();
        const dialog = windows.find((one) => one.visible && one.enabled && title.test(one.text));
        const isBlocked = windows.some((one) => one.visible && !one.enabled && one.text === focused);
        if (dialog && isBlocked) await askTool(desktop, 'wmctrl', '-F', '-a', dialog.text);
        return false;
      }),
    ),
    click: paused(async (on: Place, options?: Parameters<User['click']>[1]) => {
      await user.click(on, options);
      // A window manager holds a click back for a moment, and keys would overtake it.
      if ('className' in on && 'handle' in on && !('element' in on) && /edit/i.test(String(on.className)))
        await waitFor('the focus in the field', async () => (await desktop.focus())?.handle === on.handle);
    }),
    clickOn: paused(async (query: Query) => user.click(await find(query))),
    // xdotool takes half of its delay for each key.
    type: paused((text: string) =>
      ON_WINDOWS
        ? oneByOne([...text], user.type)
        : xdotool('type', '--delay', String(2 * BETWEEN_KEYS_MS), '--', text),
    ),
    typeFast: paused((text: string) =>
      ON_WINDOWS ? user.type(text) : xdotool('type', '--delay', '2', '--', text),
    ),
    press: paused((...chords: string[]) => oneByOne(chords, user.press)),
    /** Keeps a key down for as long as a slow finger does. */
    pressSlowly: paused(async (key: string) => {
      await user.keyDown(key);
      await sleep(SLOW_PRESS_MS);
      await user.keyUp(key);
    }),
    /** Wine applies AltGr as it is when a program gets to the key, so it is held until the character shows. */
    pressWithAltGr: paused(async (keyCode: string, character: string) => {
      await user.keyDown(ALT_GR);
      try {
        await user.press(keyCode);
        await waitFor(`${character} to be typed`, async () => {
          const field = await desktop.focus();
          return field && (await desktop.contents(field))?.endsWith(character);
        });
      } finally {
        await user.keyUp(ALT_GR);
      }
    }),
    drag: paused(user.drag),
    scroll: paused(user.scroll),
    /** Opens a menu or a list with one click, and clicks this far down in it. */
    pick: paused(async (opener: Point | SeenWindow, className: '#32768' | 'ComboLBox', y: number) => {
      await user.click(opener);
      await pause();
      await user.click(within(await desktop.window({ className }), 30, y));
    }),
  };
}

export type Person = ReturnType<typeof personAt>;

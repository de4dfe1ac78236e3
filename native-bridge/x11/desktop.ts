import type { Desktop } from '../desktop/desktop';
import { monitorOn } from '../desktop/monitoring';
import { launcher } from './linux/launcher';
import { createProcessManager } from './linux/process-manager';
import { processes } from './linux/processes';
import { createActivation } from './activation';
import { Answers } from './answers';
import { X11Clipboard } from './clipboard';
import { controls, createMenus } from './controls';
import { createFeedback } from './feedback';
import { createFrames } from './frames';
import { managedWindows } from './hierarchy';
import { createInput } from './input/input';
import { createInputWatcher } from './listening';
import { createPixels } from './pixels';
import { Connection } from './protocol/connection';
import { X11Thread } from './thread/client';
import { createWindowManager } from './window-manager';
import { createWindowReader } from './windows';

export function openX11Desktop(display = process.env.DISPLAY ?? ''): Desktop {
  const x = new Connection(display);
  const answers = new Answers(x);
  const clipboard = new X11Clipboard(display);
  const thread = new X11Thread(display);
  const windows = createWindowReader(x, answers);
  const manager = createWindowManager(x, windows, answers);
  const input = createInput(x, windows, answers);

  function closeWindows(pid: number): boolean {
    const own = managedWindows(x)
      .flatMap((handle) => windows.info(handle) ?? [])
      .filter((window) => window.pid === pid && window.enabled);
    // The program may end at the first.
    for (const { handle } of own) if (windows.exists(handle)) manager.close(handle);
    return own.length > 0;
  }

  return {
    kind: 'x11',
    windows,
    processes,
    manager,
    processManager: createProcessManager(closeWindows),
    monitor: monitorOn(thread, createFrames(x)),
    inputWatcher: createInputWatcher(x, windows, answers, thread),
    input,
    activation: createActivation(x, windows, answers),
    pixels: createPixels(x, windows, answers),
    controls,
    feedback: createFeedback(x, windows),
    menus: createMenus(x, windows),
    launcher,
    clipboard,
    async dispose(): Promise<void> {
      input.release();
      await thread.stop();
      clipboard.dispose();
      x.close();
    },
  };
}

import type { Desktop } from '../desktop';
import { createAutomation } from './automation';
import { usePhysicalPixels } from './dpi';
import { HookThread } from './hook-thread/client';
import { createMonitor } from './monitor';
import { processes } from './processes';
import { windows } from './windows';

export function openWin32Desktop(): Desktop {
  usePhysicalPixels();
  const hookThread = new HookThread();
  return {
    windows,
    processes,
    monitor: createMonitor(hookThread),
    ...createAutomation(),
    dispose: (): Promise<void> => hookThread.stop(),
  };
}

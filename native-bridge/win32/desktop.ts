import type { Desktop } from '../desktop/desktop';
import { monitorOn } from '../desktop/monitoring';
import { createActivation } from './automation/activation';
import { createControlAccess } from './automation/controls';
import { feedback } from './automation/feedback';
import { createInput } from './automation/input';
import { launcher } from './automation/launcher';
import { pixels } from './capture/pixels';
import { clipboard } from './clipboard';
import { usePhysicalPixels } from './dpi';
import { windowFacts } from './facts/window-facts';
import { HookThread } from './hook-thread/client';
import { Receipt } from './input/receipt';
import { processManager } from './management/process-manager';
import { win32Windows } from './management/win32-windows';
import { windowManager } from './management/window-manager';
import { createMenus } from './menus/menus';
import { processes } from './processes';
import { createInputWatcher } from './recording/input-watcher';
import { createValues } from './values/values';
import { windows } from './windows';

export function openWin32Desktop(): Desktop {
  usePhysicalPixels();
  const hookThread = new HookThread();
  const receipt = new Receipt();
  return {
    kind: 'win32',
    windows,
    processes,
    manager: windowManager,
    win32: win32Windows,
    facts: windowFacts,
    processManager,
    pixels,
    clipboard,
    monitor: monitorOn(hookThread, (layer, rects) => hookThread.showFrames(layer, rects)),
    inputWatcher: createInputWatcher(hookThread),
    input: createInput(receipt),
    activation: createActivation(receipt),
    controls: createControlAccess(receipt),
    values: createValues(receipt),
    menus: createMenus(receipt),
    launcher,
    feedback,
    dispose: (): Promise<void> => hookThread.stop(),
  };
}

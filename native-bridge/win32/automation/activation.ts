import type { Activation, RaiseMethod } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { HWND_TOP, SetWindowPos } from '../bindings/user32-hooks';
import {
  IsIconic,
  SetForegroundWindow,
  ShowWindowAsync,
  SW_MINIMIZE,
  SW_RESTORE,
  SW_SHOW,
  SwitchToThisWindow,
  WM_NEXTDLGCTL,
} from '../bindings/user32-input';
import { responds } from '../messages';
import { setFocus } from '../spare-thread/client';
import { className } from '../text';
import { windows } from '../windows';
import { blockUntil } from '../../ffi/blocking-wait';
import { escalate } from '../../desktop/escalation';
import { mouseEvent } from '../input/input-events';
import type { Receipt } from '../input/receipt';
import { trySend } from '../input/send-input';
import { forgetX11Focus } from './x11-focus';

/** What one method gets to show that it worked. */
const PATIENCE = 200;
/** SWP_NOSIZE, SWP_NOMOVE, SWP_NOACTIVATE and SWP_ASYNCWINDOWPOS. */
const ONLY_RESTACK = 0x4013;
const DIALOG_CLASS = '#32770';

function isInFront(window: Handle): boolean {
  return windows.foreground() === window && !IsIconic(window);
}

export function createActivation(receipt: Receipt): Activation {
  const methods: Record<RaiseMethod, (window: Handle) => void> = {
    switch: (window) => SetForegroundWindow(window),
    altTab(window) {
      // Whoever sent the last input may switch windows. An empty mouse event counts, and unlike a real
      // Alt+Tab it presses no key in the program that is in front.
      trySend([mouseEvent(0)]);
      SwitchToThisWindow(window, 1);
    },
    threadLink(window) {
      // The thread in front may hand over the foreground, and so may one that shares its input.
      const front = windows.foreground();
      if (front !== 0 && responds(front)) receipt.share(front);
      SetWindowPos(window, HWND_TOP, 0, 0, 0, 0, ONLY_RESTACK);
      SetForegroundWindow(window);
      receipt.release();
    },
    minimizeRestore(window) {
      ShowWindowAsync(window, SW_MINIMIZE);
      blockUntil(PATIENCE, () => IsIconic(window) !== 0);
      ShowWindowAsync(window, SW_RESTORE);
      SetForegroundWindow(window);
    },
    restore(window) {
      // Restoring a window that is not minimized would take it out of full screen.
      ShowWindowAsync(window, IsIconic(window) ? SW_RESTORE : SW_SHOW);
      SetForegroundWindow(window);
    },
  };

  function raise(window: Handle, method: RaiseMethod): void {
    receipt.release();
    // A hung window would be restored long after anybody wanted it, and some of these calls would wait for it.
    if (!responds(window)) return;
    if (IsIconic(window)) ShowWindowAsync(window, SW_RESTORE);
    forgetX11Focus();
    methods[method](window);
    // The program sets its focus while it handles its activation, which an answer shows to be over.
    responds(window);
  }

  return {
    raise,
    activate: (window: Handle): boolean =>
      windows.exists(window) &&
      escalate({
        isInFront: () => isInFront(window),
        raise: (method) => raise(window, method),
        arrives: () => blockUntil(PATIENCE, () => isInFront(window)) && responds(window),
      }),
    focus(control: Handle): void {
      const root = windows.rootOf(control);
      if (windows.foreground() !== root) return;
      if (className(root) === DIALOG_CLASS && windows.info(control)?.kind === 'button') {
        // Only a button that the dialog itself has focused becomes the one that ENTER presses.
        receipt.post(root, [WM_NEXTDLGCTL, control, 1]);
      } else if (responds(control)) {
        receipt.release();
        setFocus(control);
      }
    },
  };
}

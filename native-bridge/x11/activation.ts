import type { Activation, RaiseMethod } from '../desktop/automation';
import type { WindowReader } from '../desktop/inspection';
import type { Handle } from '../desktop/model';
import { blockUntil } from '../ffi/blocking-wait';
import { escalate } from '../desktop/escalation';
import type { Answers } from './answers';
import { WM_STATE } from './facts';
import { Connection } from './protocol/connection';
import { MAP_WINDOW, SET_INPUT_FOCUS } from './protocol/opcodes';
import { askNumbers, configure, STACK, tellWindowManager } from './protocol/requests';

/** What one method gets to show that it worked. */
const PATIENCE = 200;
/** Says that a request is the user's own wish, which window managers do not refuse as focus stealing. */
export const FROM_A_PAGER = 2;
const REVERT_TO_PARENT = 2;
const EVERY_WORKSPACE = 0xffff_ffff;

/** For a caller that has no desktop open. */
export function activateOnce(window: Handle): void {
  const x = new Connection(process.env.DISPLAY ?? '');
  tellWindowManager(x, window, '_NET_ACTIVE_WINDOW', [FROM_A_PAGER]);
  x.close();
}

export function createActivation(x: Connection, windows: WindowReader, answers: Answers): Activation {
  const takeFocus = (window: Handle): void => x.send(SET_INPUT_FOCUS, REVERT_TO_PARENT, [window, 0]);
  const isInFront = (window: Handle): boolean => windows.foreground() === window;

  function askManager(window: Handle): void {
    const [workspace = EVERY_WORKSPACE] = askNumbers(x, window, '_NET_WM_DESKTOP')();
    // Some window managers would bring the window here instead of going to it.
    if (workspace !== EVERY_WORKSPACE && windows.topLevel(window)?.cloaked)
      tellWindowManager(x, x.root, '_NET_CURRENT_DESKTOP', [workspace]);
    tellWindowManager(x, window, '_NET_ACTIVE_WINDOW', [FROM_A_PAGER]);
  }

  function restore(window: Handle): void {
    x.send(MAP_WINDOW, 0, [window]);
    askManager(window);
  }

  const methods: Record<RaiseMethod, (window: Handle) => void> = {
    switch: askManager,
    altTab: askManager,
    // Also works with no window manager, and for a window that says it wants no focus.
    threadLink(window) {
      askManager(window);
      configure(x, window, { stackMode: STACK.above });
      answers.awaitManager();
      if (!isInFront(window)) takeFocus(window);
    },
    minimizeRestore(window) {
      tellWindowManager(x, window, 'WM_CHANGE_STATE', [WM_STATE.iconic]);
      answers.awaitManager();
      restore(window);
    },
    restore,
  };

  function raise(window: Handle, method: RaiseMethod): void {
    methods[method](window);
    answers.awaitManager();
  }

  return {
    raise,
    activate: (window) =>
      windows.isVisible(window) &&
      escalate({
        isInFront: () => isInFront(window),
        raise: (method) => raise(window, method),
        arrives: () => blockUntil(PATIENCE, () => isInFront(window)),
      }),
    focus(control): void {
      if (isInFront(windows.rootOf(control))) takeFocus(control);
      x.sync();
    },
  };
}

import type { Disposer } from '../../desktop/monitoring';
import type { Point } from '../../desktop/model';
import { WM_LBUTTONDOWN, WM_LBUTTONUP, WM_RBUTTONDOWN, WM_RBUTTONUP } from '../bindings/user32-hooks';
import { VIRTUAL_KEYS } from '../virtual-keys';
import { hookMouseAndKeyboard, type Verdict } from './input-hooks';

type Source = 'left' | 'right' | 'escape';

/** Reports at the release, so that the hooks are still there to keep that from the program too. */
export function takeNextClick(_options: null, report: (point: Point | null) => void): Disposer {
  const pressed = new Map<Source, Point | null>();
  let isDone = false;

  function press(source: Source, point: Point | null): Verdict {
    if (isDone) return 'pass';
    pressed.set(source, point);
    return 'take';
  }

  function release(source: Source): Verdict {
    const point = pressed.get(source);
    if (point === undefined) return 'pass';
    pressed.delete(source);
    if (!isDone) report(point);
    isDone = true;
    return 'take';
  }

  return hookMouseAndKeyboard(
    (message, { x, y }) => {
      if (message === WM_LBUTTONDOWN) return press('left', { x, y });
      if (message === WM_RBUTTONDOWN) return press('right', null);
      if (message === WM_LBUTTONUP) return release('left');
      return message === WM_RBUTTONUP ? release('right') : 'pass';
    },
    (isDown, { vkCode }) => {
      if (vkCode !== VIRTUAL_KEYS.ESC) return 'pass';
      return isDown ? press('escape', null) : release('escape');
    },
  );
}

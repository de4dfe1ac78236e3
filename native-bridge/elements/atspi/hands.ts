// Real input, for what a toolkit offers no request for. It goes to the element's window or nowhere.
import { AutomationError, type Input, type MouseButton } from '../../desktop/automation';
import type { WindowReader } from '../../desktop/inspection';
import type { Handle, Point } from '../../desktop/model';
import { ANSWER_TIMEOUT } from '../source';

/** The window is looked at again after so many notches. */
const NOTCHES_AT_ONCE = 200;

export class Hands {
  constructor(
    private readonly windows: WindowReader,
    private readonly input: Input,
  ) {}

  click(window: Handle, point: Point, button: MouseButton = 'left'): void {
    this.at(window, point, () => this.input.click(point, button, 1));
  }

  scroll(window: Handle, point: Point, notches: number): void {
    for (let left = Math.abs(notches); left > 0; left -= NOTCHES_AT_ONCE) {
      const turn = Math.sign(notches) * Math.min(left, NOTCHES_AT_ONCE);
      this.at(window, point, () => this.input.scroll(point, turn));
    }
  }

  private at(window: Handle, point: Point, act: () => void): void {
    const { windows, input } = this;
    if (windows.topLevelAt(point) !== window) {
      throw new AutomationError(
        'The item could not be reached, because its list is covered or off the screen.',
      );
    }
    const home = windows.pointer();
    act();
    input.settle(windows.info(window)?.pid ?? 0, ANSWER_TIMEOUT);
    input.movePointer(home);
  }
}

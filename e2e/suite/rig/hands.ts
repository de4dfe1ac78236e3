import type { Point, Rect } from '../../../native-bridge/geometry';
import { personAt } from '../../record/tasks/person';
import type { TestDesktop } from '../../support/desktop';
import type { Place, User } from '../../support/user';

export function within(place: Rect | { rect: Rect }, x: number, y: number): Point {
  const rect = 'rect' in place ? place.rect : place;
  return { x: rect.x + (x < 0 ? rect.width + x : x), y: rect.y + (y < 0 ? rect.height + y : y) };
}

/** The person of the suite, whose pointer comes to rest on a thing before they click it. */
export function handsAt(desktop: TestDesktop) {
  const { pause, sees, type, press, drag, click: clickAtOnce } = personAt(desktop);
  async function point(at: Place) {
    await desktop.user.move(at);
    await pause();
  }
  async function click(on: Place, options?: Parameters<User['click']>[1]) {
    await point(on);
    await clickAtOnce(on, options);
  }
  return {
    pause,
    sees,
    type,
    press,
    click,
    doubleClick: (on: Place) => click(on, { count: 2 }),
    rightClick: (on: Place) => click(on, { button: 'right' }),
    async drag(from: Place, to: Place) {
      await point(from);
      await drag(from, to);
    },
    async holding(key: 'ctrl' | 'shift', act: () => Promise<void>) {
      await desktop.user.keyDown(key);
      await act().finally(() => desktop.user.keyUp(key));
      await pause();
    },
  };
}

export type Hands = ReturnType<typeof handsAt>;

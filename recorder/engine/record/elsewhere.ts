// Says so when the user works in a program that is not being recorded.
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import type { Elsewhere } from '../../../native-bridge/desktop/input-watching';
import type { Flaw } from '../../merger/steps';

export class OtherPrograms {
  /** The terminal or launcher that the recording was started from. A click there is only the way to stop it. */
  private readonly home: number | undefined;
  private told: { pid: number; fails: boolean } | null = null;

  constructor(
    private readonly desktop: Desktop,
    private readonly ownPid: number,
  ) {
    this.home = desktop.windows.info(desktop.windows.foreground())?.pid;
  }

  /** Each visit to another program is told once. */
  noteReturn(): void {
    this.told = null;
  }

  /** A click may only have raised a window to read it, so it warns. Typing is work that a replay would lack. */
  flawOf({ by }: Elsewhere, watched: number[]): Flaw | null {
    const { windows } = this.desktop;
    const window = windows.topLevel(windows.foreground());
    if (!window || window.text === '' || window.pid === this.ownPid || watched.includes(window.pid))
      return null;
    const [{ pid, processName }, fails] = [window, by === 'key'];
    if ((!fails && pid === this.home) || (this.told?.pid === pid && (this.told.fails || !fails))) return null;
    this.told = { pid, fails };
    return {
      text: `${fails ? 'Typing' : 'A click'} in ${processName || 'another program'} was not recorded.`,
      fails,
    };
  }
}

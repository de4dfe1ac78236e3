// An icon in the notification area is drawn by the shell, which does not say whose it is. A click on one is
// kept only if a recorded program answers it.
import type { Elsewhere } from '../../../native-bridge/desktop/input-watching';
import type { Point, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import { isTrayClass } from '../../../native-bridge/desktop/tray';
import { wordOf } from '../../merger/pointing';
import type { ClickWord } from '../../language/syntax';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { seenAt } from '../../snapshot/control-at';
import { isPart } from '../../snapshot/parts';
import type { Snapshot } from '../../snapshot/snapshot';

/** Milliseconds within which a program shows its menu or its window. */
const ANSWER_TIME = 3000;

interface TrayIcon {
  view: Snapshot;
  icon: WindowInfo;
}

interface TrayClick extends TrayIcon {
  word: ClickWord;
  /** The window with which a program answered. */
  answer: TopLevelInfo;
}

export function trayIconAt(reader: SnapshotReader, point: Point): TrayIcon | null {
  const window = reader.topLevelAt(point);
  const view = window && isTrayClass(window.className) && reader.read(window);
  const icon = view && seenAt(view, point, reader);
  return icon && isPart(icon, 'trayIcon') ? { view, icon } : null;
}

function lookOf({ handle, visible, minimized }: TopLevelInfo): string {
  return `${handle} ${visible} ${minimized}`;
}

export class TrayClicks {
  private pending: (Omit<TrayClick, 'answer'> & { time: number; seen: number; shown: string[] }) | null =
    null;

  constructor(
    private readonly reader: SnapshotReader,
    private readonly pids: () => number[],
  ) {}

  /** Any other input elsewhere ends the wait. */
  take({ inTray: press }: Elsewhere): void {
    const { pending, reader } = this;
    const found = press && trayIconAt(reader, press.point);
    if (!found) return void (this.pending = null);
    const isDouble =
      pending?.word === 'LeftClick' &&
      press.button === 'left' &&
      press.time - pending.time <= this.doubleClickTime;
    const shown = isDouble ? pending.shown : this.windows().map(lookOf);
    this.pending = {
      ...found,
      word: wordOf(press, isDouble),
      time: press.time,
      seen: performance.now(),
      shown,
    };
  }

  /** The click, once a program has shown a menu or a window. With `isLastChance`, the wait ends either way. */
  answered(isLastChance: boolean): TrayClick | null {
    const { pending, reader } = this;
    if (!pending) return null;
    const waited = performance.now() - pending.seen;
    if (!isLastChance && pending.word === 'LeftClick' && waited < this.doubleClickTime) return null;
    const hasMenu = ({ handle }: TopLevelInfo): boolean => !!reader.desktop.menus.openPopups?.(handle).length;
    const answer = this.windows().find((one) => !pending.shown.includes(lookOf(one)) || hasMenu(one));
    if (answer || isLastChance || waited > ANSWER_TIME) this.pending = null;
    return answer ? { ...pending, answer } : null;
  }

  private get doubleClickTime(): number {
    return this.reader.desktop.input.doubleClickTime();
  }

  private windows(): TopLevelInfo[] {
    return this.reader.topLevels('all').filter(({ pid }) => this.pids().includes(pid));
  }
}

// Finds the menus that a program has open, and reads its whole window only where nothing less will do.
import type { Handle } from '../../desktop/model';
import { menusUnder } from '../popups';
import { ON_VIEW } from '../source';
import { readAll, type Reading } from './facts';
import { framesOf } from './frames';
import { refIn, type AtspiRef, type Node } from './refs';
import { readTree } from './tree';

export class OpenMenus {
  /** A menu is looked at many times while it is open. */
  private last: AtspiRef | null = null;

  find(reading: Reading, frame: AtspiRef, pid: number): Node[] {
    const showing = (refs: AtspiRef[]): Node[] =>
      refs.flatMap((ref) => {
        const { root } = readTree(reading, ref, ON_VIEW);
        return (root && menusUnder(root)[0]?.root) ?? [];
      });
    const places = [
      (): AtspiRef[] => this.lastIn(frame.window),
      (): AtspiRef[] => this.detached(reading, frame, pid),
      (): AtspiRef[] => [frame],
    ];
    for (const refs of places) {
      const menus = showing(refs());
      this.last = menus[0]?.ref ?? null;
      if (menus.length > 0) return menus;
    }
    return [];
  }

  private lastIn(window: Handle): AtspiRef[] {
    return this.last?.window === window ? [this.last] : [];
  }

  /** Those that no element of the window holds. GTK 3 lists each as a window. */
  private detached(reading: Reading, frame: AtspiRef, pid: number): AtspiRef[] {
    const { bus, qtMenus } = reading;
    if (frame.toolkit === 'gtk4') return [];
    const onScreen = { ...frame, inWindow: false };
    if (frame.toolkit === 'qt')
      return [qtMenus.find(bus, frame.to) ?? []].flat().map((at) => refIn(onScreen, at));
    const refs = framesOf(bus, pid).map((at) => refIn(onScreen, at));
    return readAll(reading, refs).flatMap((read) => (read?.node.role === 'window' ? read.node.ref : []));
  }
}

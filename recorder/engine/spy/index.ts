import type { ElementReading } from '../../../native-bridge/desktop/elements';
import { isElementHandle, type Handle } from '../../../native-bridge/desktop/model';
import type { spyCommands } from '../../contract/spy';
import { suggest } from '../../selectors/suggest';
import { findHandle } from '../../snapshot/snapshot';
import type { EngineContext, Feature } from '../feature';
import { detailsOf } from '../../snapshot/details';
import { LiveWatcher } from './live-watcher';
import { menuOffers } from './menu-offers';
import { Outline } from './outline';
import { Picker } from './picker';
import { PopupRows } from './popup-rows';
import { readPoint, readTree } from '../../selectors/reports';
import { matchesAt, openNow } from '../../selectors/script-matches';
import { KeepingReader } from '../../reading/keeping-reader';
import { TreeWatcher } from './tree-watcher';

const MOST_FRAMES = 40;

export function createSpy(context: EngineContext): Feature<typeof spyCommands> {
  const { elements, monitor, windows } = context.desktop;
  const reader = new KeepingReader(context.desktop, context.ownPid);
  const tree = new TreeWatcher(context, reader);
  const live = new LiveWatcher(context);
  const popups = new PopupRows(reader);
  const outline = new Outline(context.desktop, popups);
  const picker = new Picker(context, reader, popups, (snapshot, keep) => tree.include(snapshot, keep));

  function unwatch(): void {
    tree.stop();
    live.stop();
  }

  function readElements(handle: Handle): ElementReading {
    const items = popups.itemsOf(handle);
    if (items) return { elements: items, problem: null };
    const window = windows.info(handle);
    return window ? reader.readElements(window) : { elements: [], problem: null };
  }

  return {
    handlers: {
      watchTree: () => tree.start(),
      watchLive: () => live.start(),
      unwatch,
      readElements,
      elementSources: (handle) => elements?.sourcesOf(handle) ?? null,
      useElementSource(window, name) {
        elements?.useSource(window, name);
        return readElements(window);
      },
      details(handle) {
        const ofItem = popups.details(handle);
        if (ofItem) return ofItem;
        // A large window's walk is kept a while, and the control itself must be as it is now.
        const [info, snapshot] = [windows.info(handle), reader.readAround(handle)];
        return info && snapshot && detailsOf(snapshot, info, reader);
      },
      suggest(handle, point) {
        const ofItem = popups.suggestion(handle);
        if (ofItem) return ofItem;
        const snapshot = isElementHandle(handle)
          ? reader.readWithElements(handle)
          : reader.readAround(handle);
        const control = snapshot && findHandle(snapshot, handle);
        return control ? suggest(snapshot, control, point, reader) : null;
      },
      outline: (handle) => outline.follow(handle),
      startPick: (mode, { covered }) => picker.start(mode, covered),
      endPick: (take) => picker.end(take),
      pickAtPointer: ({ covered }) => picker.pickAtPointer(covered),
      matchesAt(text, offset) {
        const { matches = null, found = [] } = matchesAt(reader, text, offset) ?? {};
        const rects = found.slice(0, MOST_FRAMES).flatMap(({ handle }) => windows.drawnRect(handle) ?? []);
        monitor.showFrames('matches', rects);
        return matches;
      },
      clearMatches: () => monitor.showFrames('matches', []),
      openNow(text, offset) {
        const menu = menuOffers(reader, popups, text, offset);
        return menu ? { processNames: [], windows: [], selectors: [], menu } : openNow(reader, text, offset);
      },
      readTree: (filter) => readTree(reader, filter),
      readPoint: (point) => readPoint(reader, point, context.desktop.kind),
    },
    dispose(): void {
      unwatch();
      outline.follow(0);
      picker.dispose();
    },
  };
}

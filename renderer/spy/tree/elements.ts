// Reading elements asks the program, so it is done only for windows whose rows are open.
import type { ElementReading } from '../../../native-bridge/desktop/elements';
import { api } from '../../state/api';
import { refresher } from '../../state/refresher';
import { showUnlessEngineLost, useWatching } from '../../state/watching';
import { applyChanges, openedWindows, useTree } from '../../state/tree/tree-store';

const POLL_INTERVAL = 1500;
/** Keeping elements fresh may take this share of the engine's time, and no more. */
const BUSIEST = 0.1;

/** By row, so that an entry goes with its window. */
const dueAt = new WeakMap<object, number>();

function looks(reading: ElementReading | undefined): string {
  const rows = reading?.elements.map(({ handle, parent, element }) => [handle, parent, element?.name]);
  return JSON.stringify([reading?.problem, rows]);
}

const refresh = refresher(async () => {
  for (const window of openedWindows()) {
    const start = performance.now();
    if (!useWatching.getState() || start < (dueAt.get(window) ?? 0)) continue;
    dueAt.set(window, start + POLL_INTERVAL);
    const reading = await api.readElements(window.key);
    dueAt.set(window, start + Math.max(POLL_INTERVAL, (performance.now() - start) / BUSIEST));
    if (looks(reading) !== looks(window.reading))
      applyChanges([{ type: 'elements', window: window.key, ...reading }]);
  }
}, showUnlessEngineLost);

export function connectElements(): void {
  useTree.subscribe((now, previous) => now.rows !== previous.rows && refresh());
  setInterval(refresh, POLL_INTERVAL / 3);
}

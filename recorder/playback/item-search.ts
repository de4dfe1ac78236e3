// A search through a long list takes seconds, and the stop key must work meanwhile.
import type { ElementReading, ItemSearch } from '../../native-bridge/desktop/elements';
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { SnapshotReader } from '../reading/snapshot-reader';
import type { AnySnapshot } from '../snapshot/snapshot';
import type { RunContext } from './context';
import { TIMINGS } from './timings';

export async function searchItems(
  run: RunContext,
  list: WindowInfo,
  search: ItemSearch,
): Promise<ElementReading> {
  // Only the rows of a real list can be searched on from where a search stopped.
  const milliseconds = list.element || list.kind === 'tree' ? undefined : TIMINGS.searchSlice;
  const deadline = run.pace.now() + TIMINGS.search;
  for (;;) {
    const began = run.pace.now();
    const found = run.desktop.elements?.findItems(list.handle, { ...search, milliseconds });
    const isCut = !!found?.problem && run.pace.now() >= began + (milliseconds ?? Infinity);
    if (!isCut || run.pace.now() > deadline) return found ?? { elements: [], problem: null };
    await run.pace.breathe();
  }
}

/** Notes the searches that the matcher asks for, and makes none. */
export class DeferringReader extends SnapshotReader {
  readonly wanted: { list: WindowInfo; search: ItemSearch }[] = [];

  override addItems(_snapshot: AnySnapshot, list: WindowInfo, search: ItemSearch): void {
    this.wanted.push({ list, search });
  }
}

// What the Styles, Class and Items tabs and the pattern tester show.
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import { UnsupportedError } from '../../../native-bridge/desktop/capabilities';
import type { ItemPage, StyleSet } from '../../../native-bridge/desktop/window-facts';
import { isElementHandle, type Handle } from '../../../native-bridge/desktop/model';
import { hexWord } from '../../contract/hex-word';
import type { Captioned, ClassReport, ItemsReport, Target } from '../../contract/properties';
import type { SnapshotReader } from '../../reading/snapshot-reader';
import { isRealWindow } from '../../selectors/captions';
import { hasOwnCaption } from '../../snapshot/names';

export function readStyleSets(desktop: Desktop, handle: Handle): (Target & { sets: StyleSet[] }) | null {
  if (!desktop.facts) throw new UnsupportedError(desktop.kind, 'styles');
  const info = desktop.windows.info(handle);
  const sets = desktop.facts.styleSets(handle);
  return info && sets && { handle, pid: info.pid, sets };
}

export function readClassReport(
  { windows, facts, win32, kind }: Desktop,
  handle: Handle,
): ClassReport | null {
  if (!facts || !win32) throw new UnsupportedError(kind, 'classData');
  const ofClass = facts.classData(handle);
  const ofWindow = facts.windowData(handle);
  const properties = win32
    .properties(handle)
    .map(({ name, value }) => ({ name, value: hexWord(value) }))
    .sort((a, b) => a.name.localeCompare(b.name));
  const scrollBars = facts.scrollBars(handle);
  const info = windows.info(handle);
  return info && ofClass && ofWindow && { handle, pid: info.pid, ofClass, ofWindow, properties, scrollBars };
}

/** The items that a script can choose from, which every desktop can list. */
function choices({ controls }: Desktop, handle: Handle, first: number, count: number): ItemPage | null {
  const all = controls.items(handle);
  if (!all) return null;
  const chosen = new Set(controls.chosenItems(handle)?.map(({ id }) => id));
  const rows = all.slice(first, first + count).map(({ id, text, ancestors }) => ({
    cells: [text],
    depth: ancestors.length,
    states: chosen.has(id) ? ['selected'] : [],
  }));
  return { columns: ['Text'], rows, total: all.length };
}

export function readItems(
  desktop: Desktop,
  handle: Handle,
  first: number,
  count: number,
): ItemsReport | null {
  const info = desktop.windows.info(handle);
  if (!info) return null;
  if (info.parent === 0) {
    const menu = desktop.menus.read(handle);
    return menu ? { type: 'menu', menu } : { type: 'none' };
  }
  const page =
    desktop.facts && !isElementHandle(handle)
      ? desktop.facts.items(handle, first, count)
      : choices(desktop, handle, first, count);
  if (page) return { type: 'items', first, page };
  return desktop.windows.exists(handle) ? { type: 'none' } : null;
}

export function readCaptions(reader: SnapshotReader, window: Handle): Captioned[] {
  if (window === 0) {
    return reader
      .topLevels('visible')
      .filter(isRealWindow)
      .map(({ handle, text, processName }) => ({ handle, text, note: processName }))
      .sort((a, b) => a.note.localeCompare(b.note) || a.handle - b.handle);
  }
  return (reader.readAround(window)?.controls ?? [])
    .filter((control) => control.visible && control.text !== '' && hasOwnCaption(control))
    .map(({ handle, text, className }) => ({ handle, text, note: className }));
}

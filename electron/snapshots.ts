// Holds the snapshots that were taken or opened. What a script finds in one is worked out here, where a
// pattern that runs away can be stopped, and where no engine is needed.
import { basename, dirname, join } from 'node:path';
import { app } from 'electron';
import { can } from '../native-bridge/desktop/capabilities';
import { SNAPSHOTS_HELD, type OpenSnapshot } from '../recorder/contract/snapshots';
import { parseStopKey } from '../recorder/contract/stop-key';
import { isSnapshotFile, readSnapshotFile, writeSnapshotFile } from '../recorder/files/snapshot-file';
import { messageOf } from '../recorder/message-of';
import { withTimeLimit } from '../recorder/reading/time-limit';
import { matchesAt, openNow } from '../recorder/selectors/script-matches';
import { compare, namesOfWindows } from '../recorder/snapshot/compare';
import { SNAPSHOT_EXTENSION, type SavedWindows } from '../recorder/snapshot/file';
import { savedSource, type SnapshotSource } from '../recorder/snapshot/source';
import { withoutContents } from '../recorder/snapshot/withhold';
import { chooseFileToOpen, chooseFileToSave, fileNameFor } from './choose-file';
import type { AppContext } from './context';
import { bringToFront } from './main-window';

const FILTERS = [
  { name: 'Snapshots', extensions: [SNAPSHOT_EXTENSION] },
  { name: 'All files', extensions: ['*'] },
];

/** Opens a file if it is a snapshot, or says why that fails. False for any other file. */
export type OpenIfSnapshot = (path: string) => Promise<boolean>;

/** An open menu on X11 has the keyboard to itself, so that the system's hotkey is not heard. */
function hearHotkeyInMenus({ engine, settings }: AppContext): void {
  function watch(): void {
    const { state, desktop } = engine.status();
    if (state !== 'ready' || can(desktop, 'hotkeysInMenus')) return;
    // The system's hotkey still works wherever no menu is open.
    engine.call.watchSnapshotKey(parseStopKey(settings.get().snapshotHotkey)).catch(() => undefined);
  }
  engine.onStatus(watch);
  settings.onChange((now, before) => now.snapshotHotkey !== before.snapshotHotkey && watch());
}

export function setUpSnapshots(context: AppContext): OpenIfSnapshot {
  const { engine, window } = context;
  let held: OpenSnapshot[] = [];
  let lastId = 0;

  function hold(saved: SavedWindows, path: string | null): void {
    const opened = { ...saved, id: ++lastId, path };
    held = [opened, ...held.filter((one) => path === null || one.path !== path)].slice(0, SNAPSHOTS_HELD);
    context.emit('snapshotOpened', opened);
  }

  function heldAs(id: number): OpenSnapshot {
    const found = held.find((one) => one.id === id);
    if (!found) throw new Error('That snapshot is no longer open.');
    return found;
  }

  function folder(): string {
    const last = held.find(({ path }) => path !== null)?.path;
    return last ? dirname(last) : app.getPath('home');
  }

  const sourceOf = (id: number): SnapshotSource => savedSource(heldAs(id).windows, withTimeLimit);
  const choose = (title: string): Promise<string | null> =>
    chooseFileToOpen(window, { title, defaultPath: folder(), filters: FILTERS });
  /** From inside, Wine's desktop calls itself Windows. */
  const onThisDesktop = (saved: SavedWindows): SavedWindows => ({
    ...saved,
    desktop: engine.status().desktop,
  });

  context.serve({
    async takeSnapshot(subject) {
      const saved = await engine.call.takeSnapshots(subject, { contents: true });
      if (saved.windows.length === 0)
        throw new Error(
          subject === 'front' ? 'No other program is in front on this desktop.' : 'It has no visible window.',
        );
      hold(onThisDesktop(saved), null);
      // The program keeps the focus, so that what it has open stays open.
      if (window.isMinimized()) bringToFront(window);
      else window.moveTop();
    },
    async openSnapshot() {
      const path = await choose('Open Snapshot');
      if (path) hold(await readSnapshotFile(path), path);
    },
    async saveSnapshot(id, withContents) {
      const snapshot = heldAs(id);
      const name = fileNameFor(snapshot.windows.at(-1)?.window.text ?? '', SNAPSHOT_EXTENSION);
      const defaultPath = (withContents && snapshot.path) || join(folder(), name);
      const path = await chooseFileToSave(window, { title: 'Save Snapshot', defaultPath, filters: FILTERS });
      if (!path) return null;
      await writeSnapshotFile(path, withContents ? snapshot : withoutContents(snapshot));
      if (withContents) snapshot.path = path;
      return path;
    },
    async compareSnapshot(id, other) {
      const own = heldAs(id);
      if (other === 'live') {
        const live = await engine.call.takeCounterparts(namesOfWindows(own), own.title ?? null);
        if (live.windows.length === 0) throw new Error('None of the saved windows is open on this desktop.');
        return { ...compare(own, live), other: 'the live windows', isOtherOlder: false };
      }
      const path = await choose('Compare with Snapshot');
      if (!path) return null;
      const theirs = await readSnapshotFile(path);
      const isOtherOlder = Date.parse(theirs.taken) < Date.parse(own.taken);
      return {
        ...(isOtherOlder ? compare(theirs, own) : compare(own, theirs)),
        other: basename(path),
        isOtherOlder,
      };
    },
    matchesInSnapshot: (id, text, offset) => matchesAt(sourceOf(id), text, offset)?.matches ?? null,
    offersOfSnapshot: (id, text, offset) => openNow(sourceOf(id), text, offset),
    heldSnapshots: () => held,
  });
  hearHotkeyInMenus(context);

  return async (path) => {
    if (!(await isSnapshotFile(path))) return false;
    await readSnapshotFile(path).then(
      (saved) => hold(saved, path),
      (error: unknown) => context.notify({ level: 'error', text: messageOf(error) }),
    );
    return true;
  };
}

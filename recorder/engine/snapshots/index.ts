import type { TopLevelInfo } from '../../../native-bridge/desktop/model';
import type { Disposer } from '../../../native-bridge/desktop/monitoring';
import type { snapshotCommands, SnapshotSubject } from '../../contract/snapshots';
import { SnapshotReader } from '../../reading/snapshot-reader';
import { isProcessNamed, matchesCaption } from '../../selectors/match-text';
import { findWindows } from '../../selectors/reports';
import type { SavedWindows } from '../../snapshot/file';
import type { EngineContext, Feature } from '../feature';
import { bringIntoView } from '../pictures/raising';
import { readWhole } from './whole';

export function createSnapshots({ desktop, ownPid, emit }: EngineContext): Feature<typeof snapshotCommands> {
  const reader = new SnapshotReader(desktop, ownPid);
  let keyWatch: Promise<Disposer> | null = null;

  /** A menu, a drop-down list and a tooltip are windows of their own, so all of the program's count. */
  function windowsOf(subject: SnapshotSubject): TopLevelInfo[] {
    if (subject !== 'front') return findWindows(reader, subject);
    const front =
      reader.topLevel(desktop.windows.foreground()) ?? reader.topLevelAt(desktop.windows.pointer());
    return front ? findWindows(reader, { process: String(front.pid) }) : [];
  }

  /** Front to back, which has popups read before they close. */
  async function take(
    windows: TopLevelInfo[],
    contents: boolean,
    raise: boolean = false,
  ): Promise<SavedWindows> {
    const saved: SavedWindows = {
      taken: new Date().toISOString(),
      desktop: desktop.kind,
      contents,
      windows: [],
    };
    for (const window of windows) {
      if (raise) await bringIntoView(desktop, window.handle);
      const snapshot = readWhole(reader, reader.topLevel(window.handle) ?? window, contents);
      if (snapshot) saved.windows.push(snapshot);
    }
    return saved;
  }

  async function stopWatching(): Promise<void> {
    const watch = keyWatch;
    keyWatch = null;
    (await watch?.catch(() => null))?.();
  }

  return {
    handlers: {
      async takeSnapshots(subject, { contents, raise }) {
        const saved = await take(windowsOf(subject), contents, raise);
        return subject === 'front' ? saved : { ...saved, title: subject.title };
      },
      takeCounterparts(saved, title) {
        const ofPrograms = findWindows(reader, { title: title ?? undefined }).filter((window) =>
          saved.some(({ processName }) => isProcessNamed(window.processName, processName)),
        );
        // Of several instances, those that show one of the saved windows.
        const alike = reader.limit(() =>
          ofPrograms.filter(({ text }) => saved.some(({ caption }) => matchesCaption(text, caption))),
        );
        return take(
          ofPrograms.filter(({ pid }) => alike.length === 0 || alike.some((one) => one.pid === pid)),
          true,
        );
      },
      async watchSnapshotKey(chord) {
        void stopWatching();
        await (keyWatch = chord && desktop.monitor.watchChord(chord, () => emit('snapshotKeyPressed', null)));
      },
    },
    dispose: stopWatching,
  };
}

import { registerCommands, type AppCommand } from '../../shell/commands/registry';
import { addTo } from '../../shell/layout/registry';
import { api } from '../../state/api';
import { isEngineReady, useShell } from '../../state/shell';
import { shownSnapshot, useSnapshots } from '../../state/snapshots';
import { compareShown, DIFFERENCES_ID, DifferencesPane, useDifferences } from './DifferencesPane';
import { SnapshotBanner, TakingBanner } from './SnapshotBanner';
import { connectSnapshots, COUNTDOWN_SECONDS, saveShown, takeAfter, takeSelected } from './taking';

const IN_FILE = { name: 'File', group: 25 } as const;
const IN_INSPECT = { name: 'Inspect', group: 15 } as const;

const isShown = (): boolean => shownSnapshot() !== undefined;

function toggleShown(): void {
  useSnapshots.setState(({ held, shownId }) => ({
    shownId: shownId === null ? (held[0]?.id ?? null) : null,
  }));
}

const COMMANDS: AppCommand[] = [
  { id: 'snapshot.open', label: 'Open Snapshot…', menu: IN_FILE, run: () => api.openSnapshot() },
  {
    id: 'snapshot.save',
    label: 'Save Snapshot…',
    menu: IN_FILE,
    enabled: isShown,
    run: () => saveShown(true),
  },
  {
    id: 'snapshot.saveBare',
    label: 'Save Snapshot Without Contents…',
    menu: IN_FILE,
    enabled: isShown,
    run: () => saveShown(false),
  },
  {
    id: 'snapshot.take',
    label: 'Take Snapshot of Selected Program',
    shortcut: 'Ctrl+T',
    menu: IN_INSPECT,
    enabled: isEngineReady,
    run: takeSelected,
  },
  {
    id: 'snapshot.takeLater',
    label: `Take Snapshot in ${COUNTDOWN_SECONDS} Seconds`,
    menu: IN_INSPECT,
    enabled: isEngineReady,
    run: () => takeAfter(COUNTDOWN_SECONDS),
  },
  {
    id: 'snapshot.show',
    label: 'Show Snapshot',
    shortcut: 'F4',
    menu: IN_INSPECT,
    enabled: () => useSnapshots.getState().held.length > 0,
    checked: isShown,
    run: toggleShown,
  },
  {
    id: 'snapshot.compareLive',
    label: 'Compare Snapshot with Live Windows',
    menu: IN_INSPECT,
    enabled: isShown,
    run: () => compareShown('live'),
  },
  {
    id: 'snapshot.compareFile',
    label: 'Compare Snapshot with File…',
    menu: IN_INSPECT,
    enabled: isShown,
    run: () => compareShown('file'),
  },
];

export function setUpSnapshots(): void {
  connectSnapshots();
  addTo('banners', { id: 'snapshot', order: 1, Component: SnapshotBanner });
  addTo('banners', { id: 'taking-snapshot', order: 2, Component: TakingBanner });
  addTo('bottomTabs', {
    id: DIFFERENCES_ID,
    title: 'Differences',
    order: 15,
    Component: DifferencesPane,
    useShown: () => useDifferences() !== null,
  });
  registerCommands(COMMANDS, [useShell, useSnapshots]);
}

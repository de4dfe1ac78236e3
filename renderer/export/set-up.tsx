import { ClipboardCopy, FileOutput } from 'lucide-react';
import { EXPORT_TARGETS } from '../../recorder/export/target-names';
import { GENERATORS } from '../../recorder/export/targets';
import { CommandButton } from '../shell/commands/CommandButton';
import { registerCommands, type AppCommand } from '../shell/commands/registry';
import { addTo } from '../shell/layout/registry';
import { currentSettings, useShell } from '../state/shell';
import { copyLines, copyPicked, LINES_TAB } from './copy-as';
import { LinesPane, PickedBar, PickedPreview } from './CopyAs';
import { closeExport, followScript, isExportOpen, openExport, useExport } from './export-store';
import { ExportPane } from './ExportPane';

const MENU_GROUP = 50;

function setUpCopyAs(): void {
  const menu = { name: 'Edit', group: 25 } as const;
  // Made once for each runner, since a new command object counts as a change.
  const named = EXPORT_TARGETS.map((target): [AppCommand, AppCommand] => [
    {
      id: 'export.copyLines',
      label: `Copy Lines as ${GENERATORS[target].label}`,
      icon: ClipboardCopy,
      shortcut: 'Ctrl+Shift+E',
      menu,
      inEditorMenu: true,
      run: () => copyLines(),
    },
    {
      id: 'export.copyPicked',
      label: `Copy Control as ${GENERATORS[target].label}`,
      shortcut: 'Ctrl+Shift+I',
      menu: { name: 'Inspect', group: 10 },
      run: copyPicked,
    },
  ]);
  registerCommands(() => named[EXPORT_TARGETS.indexOf(currentSettings().exportTarget)] ?? [], [useShell]);
  registerCommands(
    EXPORT_TARGETS.map((target) => ({
      id: `export.copyLines.${target}`,
      label: GENERATORS[target].label,
      menu: { ...menu, submenu: 'Copy Lines As' },
      inEditorMenu: true,
      run: () => copyLines(target),
    })),
  );
  addTo('selectorsBar', { id: 'copy-as', order: 10, Component: PickedBar });
  addTo('underSelectors', { id: 'copy-as', order: 10, Component: PickedPreview });
  addTo('bottomTabs', { id: LINES_TAB, order: 60, title: 'Copy as', Component: LinesPane });
}

export function setUpExport(): void {
  setUpCopyAs();
  followScript();
  const targets = EXPORT_TARGETS.map((target): AppCommand => ({
    id: `export.${target}`,
    label: GENERATORS[target].label,
    menu: { name: 'File', group: MENU_GROUP, submenu: 'Export To' },
    run: () => openExport(target),
  }));
  const toggle: AppCommand = {
    id: 'export.toggle',
    label: 'Export Preview',
    icon: FileOutput,
    shortcut: 'Ctrl+E',
    menu: { name: 'File', group: MENU_GROUP },
    checked: isExportOpen,
    run: () => (isExportOpen() ? closeExport() : openExport()),
  };
  registerCommands([toggle, ...targets], [useExport]);
  addTo('toolbar', {
    id: 'export',
    order: 50,
    Component: () => <CommandButton id={toggle.id} text="Export" />,
  });
  addTo('besideScript', {
    id: 'export',
    order: 10,
    useOpen: () => useExport((state) => state.preview !== null),
    Component: ExportPane,
  });
}

import { FileOutput } from 'lucide-react';
import { EXPORT_TARGETS } from '../../recorder/export/target-names';
import { GENERATORS } from '../../recorder/export/targets';
import { CommandButton } from '../shell/commands/CommandButton';
import { registerCommands, type AppCommand } from '../shell/commands/registry';
import { addTo } from '../shell/layout/registry';
import { closeExport, followScript, isExportOpen, openExport, useExport } from './export-store';
import { ExportPane } from './ExportPane';

const MENU_GROUP = 50;

export function setUpExport(): void {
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

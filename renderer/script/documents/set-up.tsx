import { FilePlus, FolderOpen, Save } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../state/api';
import { CommandButton } from '../../shell/commands/CommandButton';
import { registerCommands, type AppCommand } from '../../shell/commands/registry';
import { addTo } from '../../shell/layout/registry';
import { connectDocument } from './connect';
import { useDocument } from '../../state/document';

const LONGEST_LABEL = 80;
const OPENING = { name: 'File', group: 10 } as const;
const RECENT = { ...OPENING, submenu: 'Open Recent' };
const SAVING = { name: 'File', group: 20 } as const;

const FILE_COMMANDS: AppCommand[] = [
  {
    id: 'file.new',
    label: 'New',
    icon: FilePlus,
    shortcut: 'Ctrl+N',
    menu: OPENING,
    run: () => api.newDocument(),
  },
  {
    id: 'file.open',
    label: 'Open…',
    icon: FolderOpen,
    shortcut: 'Ctrl+O',
    menu: OPENING,
    run: () => api.openDocument(),
  },
  {
    id: 'file.save',
    label: 'Save',
    icon: Save,
    shortcut: 'Ctrl+S',
    menu: SAVING,
    run: () => api.saveDocument(),
  },
  {
    id: 'file.saveAs',
    label: 'Save As…',
    shortcut: 'Ctrl+Shift+S',
    menu: SAVING,
    run: () => api.saveDocumentAs(),
  },
  {
    id: 'file.revert',
    label: 'Revert to Saved',
    menu: SAVING,
    enabled: () => useDocument.getState().path !== null,
    run: () => api.reloadDocument(),
  },
];

function recentCommands(): AppCommand[] {
  const { recent } = useDocument.getState();
  return [
    ...recent.map((path, index) => ({
      id: `file.recent.${index}`,
      label: path.length > LONGEST_LABEL ? `…${path.slice(-LONGEST_LABEL)}` : path,
      menu: RECENT,
      run: () => api.openRecent(path),
    })),
    {
      id: 'file.clearRecent',
      label: 'Clear This List',
      menu: RECENT,
      enabled: () => recent.length > 0,
      run: () => api.clearRecent(),
    },
  ];
}

function FileButtons(): ReactNode {
  return (
    <>
      <CommandButton id="file.new" />
      <CommandButton id="file.open" text="Open" />
      <CommandButton id="file.save" text="Save" />
    </>
  );
}

export function setUpDocuments(): void {
  connectDocument();
  registerCommands(() => [...FILE_COMMANDS, ...recentCommands()], [useDocument]);
  addTo('toolbar', { id: 'files', order: 40, Component: FileButtons });
}

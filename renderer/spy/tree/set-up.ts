import { Eye } from 'lucide-react';
import { registerCommands } from '../../shell/commands/registry';
import { addTo } from '../../shell/layout/registry';
import { settingToggle } from '../../shell/settings/setting-toggle';
import { useShell } from '../../state/shell';
import { connectElements } from './elements';
import { focusSearch, focusTree } from '../../shell/layout/tree-focus';
import { connectTree } from '../../state/tree/tree-store';
import { TreePane } from './TreePane';

export function setUpTree(): void {
  connectTree();
  connectElements();
  addTo('spy', { id: 'tree', order: 10, Component: TreePane });
  registerCommands(
    [
      {
        id: 'tree.search',
        label: 'Search Windows',
        shortcut: 'Ctrl+Shift+F',
        menu: { name: 'Inspect', group: 20 },
        run: focusSearch,
      },
      {
        id: 'tree.showHidden',
        label: 'Show Hidden Windows',
        icon: Eye,
        shortcut: 'Ctrl+Shift+H',
        menu: { name: 'Inspect', group: 20 },
        ...settingToggle('showHidden'),
      },
      {
        id: 'tree.focus',
        label: 'Go to Window Tree',
        shortcut: 'Ctrl+1',
        menu: { name: 'View', group: 10 },
        run: focusTree,
      },
    ],
    [useShell],
  );
}

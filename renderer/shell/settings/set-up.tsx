import { PanelRightClose, Pin, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { registerCommands } from '../commands/registry';
import { scriptEditor } from '../editor/script-editor';
import { focusOutput } from '../layout/output';
import { addTo, showScript } from '../layout/registry';
import { useShell } from '../../state/shell';
import { AppearanceSection } from './AppearanceSection';
import { HotkeysSection } from './HotkeysSection';
import { settingToggle } from './setting-toggle';
import { SettingsDialog, useSettingsOpen } from './SettingsDialog';

function WindowButtons(): ReactNode {
  return (
    <>
      <CommandButton id="view.alwaysOnTop" />
      <CommandButton id="view.compact" />
      <CommandButton id="settings.open" />
    </>
  );
}

export function setUpSettings(): void {
  addTo('overlays', { id: 'settings', order: 90, Component: SettingsDialog });
  addTo('toolbar', { id: 'window', order: 95, atEnd: true, compact: true, Component: WindowButtons });
  addTo('settingsSections', {
    id: 'appearance',
    title: 'Appearance',
    order: 1,
    Component: AppearanceSection,
  });
  addTo('settingsSections', { id: 'hotkeys', title: 'Hotkeys', order: 2, Component: HotkeysSection });
  registerCommands(
    [
      {
        id: 'settings.open',
        label: 'Settings…',
        icon: Settings,
        shortcut: 'Ctrl+,',
        menu: { name: 'File', group: 90 },
        run: () => useSettingsOpen.setState(true, true),
      },
      {
        id: 'view.script',
        label: 'Go to Script',
        shortcut: 'Ctrl+3',
        menu: { name: 'View', group: 10 },
        run() {
          showScript();
          requestAnimationFrame(scriptEditor.focus);
        },
      },
      {
        id: 'view.output',
        label: 'Go to Output',
        shortcut: 'Ctrl+4',
        menu: { name: 'View', group: 10 },
        run: focusOutput,
      },
      {
        id: 'view.alwaysOnTop',
        label: 'Always on Top',
        icon: Pin,
        shortcut: 'Ctrl+Shift+T',
        menu: { name: 'View', group: 80 },
        ...settingToggle('alwaysOnTop'),
      },
      {
        id: 'view.compact',
        label: 'Compact Mode',
        icon: PanelRightClose,
        shortcut: 'Ctrl+Shift+M',
        menu: { name: 'View', group: 80 },
        ...settingToggle('compact'),
      },
    ],
    [useShell],
  );
}

import './properties.css';
import './panes.css';
import { Undo2 } from 'lucide-react';
import { api } from '../../state/api';
import { registerCommands, type AppCommand } from '../../shell/commands/registry';
import { useCan } from '../../state/capabilities';
import { addTo, showBottomTab, showScript } from '../../shell/layout/registry';
import { useSelection } from '../../state/selection';
import { useShell } from '../../state/shell';
import { shownSnapshot } from '../../state/snapshots';
import { ActionBar } from './actions/ActionBar';
import { appliesTo, isOffered, SUBTREE_ACTIONS, WINDOW_ACTIONS, type WindowAction } from './actions/actions';
import { afterChanges, connectHistory, undoLast, useHistory, useUnanswered } from './actions/history';
import { MessageDialog } from './actions/MessageDialog';
import { ClassTab } from './ClassTab';
import { connectEvents } from './events/event-store';
import { EventsBadge, EventsPane } from './events/EventsPane';
import { ItemsTab } from './ItemsTab';
import { PatternsPane } from './patterns/PatternsPane';
import { ProcessTab } from './ProcessTab';
import { windowOf } from './selected';
import { StylesTab } from './StylesTab';

const MENU_GROUP = 30;

function addTabs(): void {
  addTo('detailsBars', { id: 'actions', order: 10, Component: ActionBar });
  addTo('overlays', { id: 'message', order: 50, Component: MessageDialog });
  const windowTabs = [
    { id: 'styles', title: 'Styles', order: 20, Component: StylesTab, needs: 'styles' },
    { id: 'class', title: 'Class', order: 30, Component: ClassTab, needs: 'classData' },
  ] as const;
  for (const { needs, ...tab } of windowTabs) {
    addTo('detailsTabs', {
      ...tab,
      useShown: () => [useCan(needs), useSelection((selection) => windowOf(selection) !== 0)].every(Boolean),
    });
  }
  addTo('detailsTabs', {
    id: 'items',
    title: 'Items',
    order: 40,
    Component: ItemsTab,
    useShown: () => useSelection(({ handle }) => handle !== 0),
  });
  addTo('detailsTabs', { id: 'process', title: 'Process', order: 50, Component: ProcessTab });
  addTo('bottomTabs', {
    id: 'events',
    title: 'Events',
    order: 40,
    Component: EventsPane,
    Badge: EventsBadge,
  });
  addTo('bottomTabs', { id: 'patterns', title: 'Patterns', order: 50, Component: PatternsPane });
}

/** Always enabled, or the native menu would be rebuilt for every row that the user passes. */
function commandOf(action: WindowAction): AppCommand {
  return {
    id: `window.${action.id}`,
    label: action.isOn && !action.shortcut ? `Toggle ${action.label}` : action.label,
    shortcut: action.shortcut,
    menu: { name: 'Inspect', group: MENU_GROUP, submenu: 'Selected Window' },
    async run(): Promise<void> {
      // A saved window's handle may be that of some open one.
      if (shownSnapshot())
        throw new Error('A saved window cannot be changed. Go back to the live windows first.');
      const handle = windowOf(useSelection.getState());
      if (handle === 0) throw new Error('Select a window or a control first.');
      await afterChanges();
      const standing = await api.standing(handle);
      if (!standing) throw new Error('The window is gone.');
      if (!appliesTo(action, standing))
        throw new Error('That is for top-level windows, and this is a control.');
      action.run(standing);
    },
  };
}

function goTo(tab: string, label: string, shortcut: string, inputId: string): AppCommand {
  return {
    id: `${tab}.focus`,
    label,
    shortcut,
    menu: { name: 'Inspect', group: MENU_GROUP + 1 },
    run(): void {
      showScript();
      showBottomTab(tab);
      requestAnimationFrame(() => document.getElementById(inputId)?.focus());
    },
  };
}

export function setUpProperties(): void {
  connectHistory();
  connectEvents();
  addTabs();
  const windowCommands = WINDOW_ACTIONS.map((action) => ({ action, command: commandOf(action) }));
  registerCommands(
    () => windowCommands.flatMap(({ action, command }) => (isOffered(action) ? command : [])),
    [useShell],
  );
  registerCommands(
    [
      {
        id: 'window.undo',
        label: 'Undo Window Change',
        icon: Undo2,
        shortcut: 'Ctrl+U',
        menu: { name: 'Inspect', group: MENU_GROUP },
        enabled: () => useHistory.getState().length > 0 || useUnanswered.getState() > 0,
        run: undoLast,
      },
      ...SUBTREE_ACTIONS.map((action): AppCommand => ({
        ...action,
        id: `subtree.${action.id}`,
        menu: { name: 'Inspect', group: MENU_GROUP },
      })),
      goTo('events', 'Event Log', 'Ctrl+5', 'event-filter'),
      goTo('patterns', 'Pattern Tester', 'Ctrl+6', 'pattern-input'),
    ],
    [useHistory, useUnanswered],
  );
}

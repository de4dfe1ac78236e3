// What can be done to the selection. The bar, its menu, the tree's context menu and the Inspect menu list these.
import { Eye, LogIn, MousePointerClick, Pencil, Pin, X, type LucideIcon } from 'lucide-react';
import { create } from 'zustand';
import type { Capability } from '../../../../native-bridge/desktop/capabilities';
import type { Target, WindowChange, WindowStanding } from '../../../../recorder/contract/properties';
import { canNow } from '../../../state/capabilities';
import { change } from './history';
import { copySubtree, saveSubtree } from './subtree';

export interface WindowAction {
  id: string;
  label: string;
  /** With one, it is also a button of the bar. */
  icon?: LucideIcon;
  shortcut?: string;
  needs?: Capability;
  topLevelOnly?: boolean;
  /** For one that switches something on and off. */
  isOn?(window: WindowStanding): boolean;
  run(window: WindowStanding): void;
}

export const useActionPanels = create<{ editing: boolean; messageFor: Target | null }>(() => ({
  editing: false,
  messageFor: null,
}));

function toggle(
  type: 'visible' | 'enabled' | 'topmost',
  what: string,
): Pick<WindowAction, 'id' | 'isOn' | 'run'> {
  return {
    id: type,
    isOn: (window) => window[type],
    run: (window) => change(window, what, { type, on: !window[type] }),
  };
}

function plain(type: 'activate' | 'raise' | 'lower' | 'close'): Pick<WindowAction, 'id' | 'run'> {
  return { id: type, run: (window) => change(window, type, { type }) };
}

function showState(
  state: 'minimized' | 'maximized',
  back: 'normal' | 'unminimized',
): Omit<WindowAction, 'label'> {
  const wanted = (window: WindowStanding): WindowChange => ({
    type: 'showState',
    state: window[state] ? back : state,
  });
  return {
    id: state,
    topLevelOnly: true,
    isOn: (window) => window[state],
    run: (window) => change(window, 'the size', wanted(window)),
  };
}

export const WINDOW_ACTIONS: WindowAction[] = [
  { label: 'Activate', icon: LogIn, ...plain('activate') },
  { label: 'Visible', icon: Eye, ...toggle('visible', 'the visibility') },
  { label: 'Enabled', icon: MousePointerClick, needs: 'enabling', ...toggle('enabled', 'being enabled') },
  { label: 'Topmost', icon: Pin, topLevelOnly: true, ...toggle('topmost', 'being topmost') },
  { label: 'Minimized', ...showState('minimized', 'unminimized') },
  { label: 'Maximized', ...showState('maximized', 'normal') },
  { label: 'Bring to Front', ...plain('raise') },
  { label: 'Send to Back', ...plain('lower') },
  {
    id: 'edit',
    label: 'Edit Text, Place and Opacity',
    icon: Pencil,
    shortcut: 'F2',
    isOn: () => useActionPanels.getState().editing,
    run: () => useActionPanels.setState(({ editing }) => ({ editing: !editing })),
  },
  {
    id: 'message',
    label: 'Send a Message…',
    needs: 'messages',
    run: ({ handle, pid }) => useActionPanels.setState({ messageFor: { handle, pid } }),
  },
  { label: 'Close Window', icon: X, topLevelOnly: true, ...plain('close') },
];

/** These work on a process too. */
export const SUBTREE_ACTIONS = [
  { id: 'copyText', label: 'Copy Subtree as Text', run: () => copySubtree('text') },
  { id: 'copyJson', label: 'Copy Subtree as JSON', run: () => copySubtree('json') },
  { id: 'save', label: 'Save Subtree…', run: saveSubtree },
];

export function isOffered({ needs }: WindowAction): boolean {
  return needs === undefined || canNow(needs);
}

export function appliesTo({ topLevelOnly }: WindowAction, window: WindowStanding): boolean {
  return !topLevelOnly || window.topLevel;
}

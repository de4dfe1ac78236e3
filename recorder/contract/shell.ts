import { z } from 'zod';
import { DESKTOP_KINDS, type DesktopKind } from '../../native-bridge/desktop/desktop';
import { takes } from './command';
import { settingsSchema, type HotkeyName, type Settings } from './settings';

export const MENU_NAMES = ['File', 'Edit', 'View', 'Inspect', 'Script', 'Help'] as const;
export type MenuName = (typeof MENU_NAMES)[number];

const menuEntrySchema = z.object({
  id: z.string().max(200),
  label: z.string().max(500),
  menu: z.enum(MENU_NAMES),
  group: z.int(),
  submenu: z.string().max(100).optional(),
  shortcut: z.string().max(64).optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});
export type MenuEntry = z.output<typeof menuEntrySchema>;

export type EngineStatus = { desktop: DesktopKind } & (
  | { state: 'starting'; progress: string | null }
  /** `run` counts the engines started, so that a page can tell a new one from the last. */
  | { state: 'ready'; run: number }
  | { state: 'restarting' | 'failed'; reason: string }
);

export interface Notice {
  level: 'info' | 'error';
  text: string;
}

/** Why a hotkey does not work, for those that do not. */
export type HotkeyProblems = Partial<Record<HotkeyName, string>>;

export interface ShellState {
  version: string;
  settings: Settings;
  engine: EngineStatus;
  /** The desktops that this machine can inspect. */
  desktops: DesktopKind[];
  hotkeyProblems: HotkeyProblems;
}

export const shellCommands = {
  shellState: takes().gives<ShellState>(),
  /** What the main process has to tell the user; each notice is given once. */
  takeNotices: takes().gives<Notice[]>(),
  changeSettings: takes(settingsSchema.partial().strict()).gives(),
  setMenu: takes(z.array(menuEntrySchema).max(500)).gives(),
  /** For a right click in the script: Cut, Copy and Paste, which the page may not do itself, then these. */
  showEditorMenu: takes(z.array(menuEntrySchema).max(50)).gives(),
  /** Lets go of the hotkeys while the user presses a new one. */
  suspendHotkeys: takes(z.boolean()).gives(),
  copyText: takes(z.string().max(8 * 1024 * 1024)).gives(),
  restartEngine: takes().gives(),
  chooseDesktop: takes(z.enum(DESKTOP_KINDS)).gives(),
  startPractice: takes().gives(),
  /** `startPick`, or for the hotkey `pickAtPointer`, with Casement's own window left out. */
  beginPick: takes(z.enum(['click', 'drag', 'hotkey'])).gives(),
};

export interface ShellEvents {
  settingsChanged: Settings;
  engineStatus: EngineStatus;
  noticesWaiting: null;
  menuChosen: string;
  hotkeyPressed: HotkeyName;
  hotkeyProblems: HotkeyProblems;
  /** False while the window is minimized or hidden. */
  windowSeen: boolean;
}

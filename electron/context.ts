import type { BrowserWindow } from 'electron';
import type { AppCommands, AppEvents, HostCalls } from '../recorder/contract';
import type { Emit, Handlers } from '../recorder/contract/command';
import type { Notice } from '../recorder/contract/shell';
import type { EngineKeeper } from './engine-keeper';
import type { SettingsStore } from './settings';

/** What each feature of the main process is set up with, before the page loads. */
export interface AppContext {
  window: BrowserWindow;
  settings: SettingsStore;
  /** Outlives each engine, and so do listeners given to it. */
  engine: EngineKeeper;
  /** A path in the user data folder. */
  dataPath(name: string): string;
  /** Serves commands to the page. The gate has checked their arguments. */
  serve(handlers: Partial<Handlers<AppCommands>>): void;
  /** Answers what the engine asks of its host. */
  serveHost(handlers: Partial<HostCalls>): void;
  /** Lost while the page loads, so a page asks for the state it needs when it starts. */
  emit: Emit<AppEvents>;
  /** Shows a message in the page, as soon as there is one. */
  notify(notice: Notice): void;
  /** The window closes only when every guard gives true; the latest is asked first. Quitting by a signal asks none. */
  beforeClose(guard: () => boolean | Promise<boolean>): void;
  /** The file named on the command line, as an absolute path. */
  startFile: string | null;
  /** A later start of Casement named a file. */
  onFileHandedOver(listener: (path: string) => void): void;
  /** The page died or is being replaced, and will not answer what it was asked. */
  onPageGone(listener: () => void): void;
}

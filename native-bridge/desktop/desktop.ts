import type { Automation } from './automation';
import type { Clipboard } from './clipboard';
import type { Elements } from './elements';
import type { Pixels } from './pixels';
import type { Feedback } from './feedback';
import type { InputWatcher } from './input-watching';
import type { Inspection } from './inspection';
import type { Monitor } from './monitoring';
import type { ProcessManager } from './process-management';
import type { Values } from './values';
import type { WindowFacts } from './window-facts';
import type { Win32Windows, WindowManager } from './window-management';

export const DESKTOP_KINDS = ['win32', 'wine', 'x11'] as const;
export type DesktopKind = (typeof DESKTOP_KINDS)[number];

/** What a platform implements. Calls are synchronous, so they belong on a worker thread in the app. */
export interface Desktop extends Inspection, Automation {
  /** For asking what it can do. From inside, Wine's desktop is `win32`. */
  readonly kind: DesktopKind;
  readonly monitor: Monitor;
  readonly pixels: Pixels;
  readonly manager: WindowManager;
  readonly processManager: ProcessManager;
  readonly win32?: Win32Windows;
  /** Absent on a desktop that cannot record. */
  readonly inputWatcher?: InputWatcher;
  readonly elements?: Elements;
  readonly values?: Values;
  readonly facts?: WindowFacts;
  readonly feedback?: Feedback;
  readonly clipboard?: Clipboard;
  /** Removes every hook and frame. */
  dispose(): Promise<void>;
}

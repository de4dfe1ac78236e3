import type { Automation } from './automation';
import type { Elements } from './elements';
import type { Capturing } from './pixels';
import type { Feedback } from './feedback';
import type { InputWatching } from './input-watching';
import type { Inspection } from './inspection';
import type { Monitor } from './monitoring';
import type { ProcessManagement } from './process-management';
import type { WindowFacts } from './window-facts';
import type { WindowManagement } from './window-management';

export const DESKTOP_KINDS = ['win32', 'wine', 'x11'] as const;
export type DesktopKind = (typeof DESKTOP_KINDS)[number];

/** What a platform implements. Calls are synchronous, so they belong on a worker thread in the app. */
export interface Desktop
  extends InputWatching, Inspection, Automation, Capturing, WindowManagement, ProcessManagement {
  /** For asking what it can do. From inside, Wine's desktop is `win32`. */
  readonly kind: DesktopKind;
  readonly monitor: Monitor;
  readonly elements?: Elements;
  readonly facts?: WindowFacts;
  readonly feedback?: Feedback;
  /** Removes every hook and frame. */
  dispose(): Promise<void>;
}

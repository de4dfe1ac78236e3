import type { Desktop, DesktopKind } from './desktop';
import { openWin32Desktop } from './win32/desktop';

/** Opens a desktop on the calling thread. Wine's can only be opened from inside Wine, where it is `win32`. */
export function openDesktop(kind: DesktopKind): Desktop {
  if (kind !== 'win32') throw new Error(`The ${kind} desktop cannot be opened in this process.`);
  return openWin32Desktop();
}

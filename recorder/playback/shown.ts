import type { Desktop } from '../../native-bridge/desktop/desktop';
import type { Handle, WindowInfo } from '../../native-bridge/desktop/model';

/** A window's controls, and then its accessible elements, which are slow to read. */
export function everythingIn(
  { windows, elements }: Desktop,
  window: Handle,
  controls: WindowInfo[] = windows.controls(window),
): WindowInfo[] {
  return [...controls, ...(elements?.read(window).elements ?? [])];
}

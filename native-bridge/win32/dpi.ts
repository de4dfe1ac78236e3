import { SetProcessDPIAware, SetThreadDpiAwarenessContext, user32 } from './bindings/user32';

const PER_MONITOR_AWARE_V2 = -4;
const PER_MONITOR_AWARE = -3;

/** Without this, Windows scales the coordinates that the calling thread sees, differently on each monitor. */
export function usePhysicalPixels(): void {
  const isSet =
    user32.has('SetThreadDpiAwarenessContext') &&
    [PER_MONITOR_AWARE_V2, PER_MONITOR_AWARE].some((context) => SetThreadDpiAwarenessContext(context) !== 0);
  if (!isSet) SetProcessDPIAware();
}

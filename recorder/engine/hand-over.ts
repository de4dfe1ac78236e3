import type { Handle } from '../../native-bridge/desktop/model';
import { x11WindowOf } from '../../native-bridge/install/keyboard';
import type { EngineContext } from './feature';

/** After a window was activated for the user to work in: under Wine, their keys do not reach it yet. */
export function handOver({ desktop, emit }: EngineContext, window: Handle): void {
  const x11Window = x11WindowOf(desktop, window);
  if (x11Window) emit('keyboardWanted', x11Window);
}

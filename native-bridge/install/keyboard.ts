// Wine activates a window among its own, but leaves X11's keyboard with a Linux program that has it.
// So the Wine side finds the X11 window, and the Linux side asks the window manager for it.
import type { Desktop } from '../desktop/desktop';
import type { Handle } from '../desktop/model';

const X11_WINDOW_PROPERTY = '__wine_x11_whole_window';

/** Null when this is not Wine on X11. */
export function x11WindowOf({ win32 }: Desktop, window: Handle): Handle | null {
  const property = win32?.properties(window).find(({ name }) => name === X11_WINDOW_PROPERTY);
  return property ? Number(property.value) : null;
}

export async function giveKeyboard(x11Window: Handle): Promise<void> {
  // Loaded late, as most commands never need koffi in this thread.
  const { activateOnce } = await import('../x11/activation');
  activateOnce(x11Window);
}

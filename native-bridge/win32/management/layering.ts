// Opacity and the see-through colour, which Windows sets together.
import type { Handle } from '../../desktop/model';
import { isWine } from '../automation/wine';
import { GetLastError } from '../bindings/kernel32';
import { GWL_EXSTYLE, WS_EX_LAYERED } from '../bindings/user32';
import { LWA_ALPHA, SetLayeredWindowAttributes } from '../bindings/user32-hooks';
import { GetLayeredWindowAttributes } from '../bindings/user32-management';
import { change, explainError, refusal, requireAnswer } from './change';
import { requireStyles, styles } from './styles';

const LWA_COLORKEY = 0x1;

interface Layering {
  opacity: number;
  /** 0xRRGGBB. */
  color: number | null;
}

const OPAQUE: Layering = { opacity: 1, color: null };

/** A COLORREF is 0xBBGGRR. */
function swapRedAndBlue(color: number): number {
  return ((color & 0xff) << 16) | (color & 0xff00) | ((color >> 16) & 0xff);
}

function stored(window: Handle): Layering | null {
  const [key, alpha, flags] = [new Uint32Array(1), new Uint8Array(1), new Uint32Array(1)];
  if (!GetLayeredWindowAttributes(window, key, alpha, flags)) return null;
  return {
    // To two places, so that the 0.5 that was set is the 0.5 that is read.
    opacity: (flags[0] ?? 0) & LWA_ALPHA ? Math.round((alpha[0] ?? 0) / 2.55) / 100 : 1,
    color: (flags[0] ?? 0) & LWA_COLORKEY ? swapRedAndBlue(key[0] ?? 0) : null,
  };
}

export function layering(window: Handle): Layering {
  return ((styles(window)?.exStyle ?? 0) & WS_EX_LAYERED ? stored(window) : null) ?? OPAQUE;
}

/** The windows that are layered only because we made them so. */
const madeLayered = new Set<Handle>();

export function setLayering(window: Handle, changes: Partial<Layering>): void {
  requireAnswer(window);
  const { exStyle } = requireStyles(window);
  const { opacity, color } = { ...layering(window), ...changes };
  const isOpaque = opacity >= 1 && color === null;
  if (!(exStyle & WS_EX_LAYERED)) {
    if (isOpaque) return;
    change('SetWindowLongPtrW', window, GWL_EXSTYLE, (exStyle | WS_EX_LAYERED) >>> 0);
    madeLayered.add(window);
  } else if (!stored(window)) {
    if (isOpaque) return;
    // After SetLayeredWindowAttributes, the program's own UpdateLayeredWindow would fail.
    throw refusal('it draws its own transparency');
  }
  const flags = LWA_ALPHA | (color === null ? 0 : LWA_COLORKEY);
  if (!SetLayeredWindowAttributes(window, swapRedAndBlue(color ?? 0), Math.round(opacity * 255), flags))
    throw refusal(explainError(window, GetLastError()));
  if (isOpaque && madeLayered.delete(window))
    change('SetWindowLongPtrW', window, GWL_EXSTYLE, (exStyle & ~WS_EX_LAYERED) >>> 0);
}

/** Wine maps a layered window only once its own program has set the attributes, which ours has not. */
export function whileUnlayered(window: Handle, show: () => void): void {
  if (!madeLayered.has(window) || !isWine()) return show();
  const before = layering(window);
  setLayering(window, OPAQUE);
  show();
  setLayering(window, before);
}

import type { DesktopKind } from './desktop';

/** The desktop to use when the user names none. */
export function defaultDesktop(): DesktopKind {
  return process.platform === 'win32' ? 'win32' : 'wine';
}

/** Why this system cannot offer a desktop, or null when it can. */
export function whyUnavailable(kind: DesktopKind): string | null {
  if (kind === 'win32') {
    return process.platform === 'win32' ? null : 'The win32 desktop needs Windows. On Linux, choose wine.';
  }
  if (process.platform !== 'linux') return 'The wine desktop needs Linux.';
  return process.env.DISPLAY ? null : 'There is no display: DISPLAY is not set.';
}

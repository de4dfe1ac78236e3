import type { DesktopKind } from './desktop/desktop';
import { findProgram } from './x11/linux/launcher';
import { wineIsMissing } from './install/prefix';
import { isWineProgramRunning } from './install/running';

const STILL_WORKING = 'Editing, checking and exporting scripts still work.';

/** The desktop that this process can open by itself. */
export function nativeDesktop(): DesktopKind {
  return process.platform === 'win32' ? 'win32' : 'x11';
}

/** The desktop to use when the user names none. `programs` are those that the work is known to be about. */
export function defaultDesktop(programs: string[] = []): DesktopKind {
  if (process.platform !== 'linux') return nativeDesktop();
  return programs.some((program) => /\.exe$/i.test(program)) || isWineProgramRunning() ? 'wine' : 'x11';
}

/** The desktops to choose from. Wine is one of them before it is installed. */
export function availableDesktops(): DesktopKind[] {
  if (process.platform === 'win32') return ['win32'];
  return process.platform === 'linux' && process.env.DISPLAY ? ['x11', 'wine'] : [];
}

function whyNoDesktop(): string {
  if (process.platform !== 'linux') {
    const system = process.platform === 'darwin' ? 'macOS' : process.platform;
    return `On ${system}, Casement cannot inspect, record or run: those need Windows or Linux.`;
  }
  return process.env.WAYLAND_DISPLAY
    ? 'This Wayland session has no XWayland (DISPLAY is not set), so Casement cannot inspect, record or run.'
    : 'There is no display: DISPLAY is not set.';
}

/** Why this system cannot offer a desktop, or null when it can. */
export function whyUnavailable(kind: DesktopKind): string | null {
  const available = availableDesktops();
  if (kind === 'win32' && process.platform === 'linux')
    return 'The win32 desktop needs Windows. On Linux, choose wine or x11.';
  if (available.length === 0) return `${whyNoDesktop()} ${STILL_WORKING}`;
  if (!available.includes(kind)) return `The ${kind} desktop needs Linux.`;
  if (kind === 'wine' && !findProgram('wine')) return wineIsMissing('wine');
  return null;
}

/** What the session keeps from a desktop that is available; null for nothing. */
export function sessionLimit(): string | null {
  if (!process.env.WAYLAND_DISPLAY && process.env.XDG_SESSION_TYPE !== 'wayland') return null;
  return 'Under Wayland, Casement can inspect, record and drive only Wine and other X11 programs. Start a program with GDK_BACKEND=x11 or QT_QPA_PLATFORM=xcb to make it one.';
}

// What only some desktops can do. The page hides what is lacking, and the library throws.
import type { DesktopKind } from './desktop';
import { AutomationError } from './automation';

/** Each completes the sentence "The X11 desktop cannot …". */
export const CAPABILITIES = {
  styles: 'read or change window styles',
  classData: 'read the data of a window class',
  messages: 'send window messages',
  windowProperties: 'read or change Win32 window properties',
  transparentColor: 'make one colour of a window transparent',
  enabling: 'enable or disable a window',
  controlIds: 'read control IDs',
  threads: 'tell which thread owns a window',
  menuBar: 'read a menu bar that is not made of accessible elements',
  hotkeysInMenus: 'hear a hotkey of the system while a menu is open',
  practice: 'run the practice program, which is a Windows program',
  /** Its windows share the screen with Casement's, so its picking sees those too. */
  hostWindows: 'see the windows of Linux programs',
} as const;
export type Capability = keyof typeof CAPABILITIES;

export const DESKTOP_NAMES: Record<DesktopKind, string> = { win32: 'Windows', wine: 'Wine', x11: 'X11' };

const LACKING: Record<DesktopKind, Capability[]> = {
  win32: [],
  wine: ['hostWindows'],
  x11: [
    'styles',
    'classData',
    'messages',
    'windowProperties',
    'transparentColor',
    'enabling',
    'controlIds',
    'threads',
    'menuBar',
    'hotkeysInMenus',
    'practice',
  ],
};

export function can(desktop: DesktopKind, capability: Capability): boolean {
  return !LACKING[desktop].includes(capability);
}

export class UnsupportedError extends AutomationError {
  override readonly name = 'UnsupportedError';

  constructor(
    desktop: DesktopKind,
    readonly capability: Capability,
  ) {
    super(`The ${DESKTOP_NAMES[desktop]} desktop cannot ${CAPABILITIES[capability]}.`);
  }
}

export function requireCapability(desktop: DesktopKind, capability: Capability): void {
  if (!can(desktop, capability)) throw new UnsupportedError(desktop, capability);
}

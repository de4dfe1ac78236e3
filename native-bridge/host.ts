// How the system that Casement's own window is on differs from others.

export const host = {
  /** A window manager puts its frame where the window was asked to be. */
  offsetsWindows: process.platform === 'linux',
  readsMarkupInNotifications: process.platform === 'linux',
};

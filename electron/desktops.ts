import { availableDesktops, defaultDesktop } from '../native-bridge/choose-desktop';
import type { DesktopKind } from '../native-bridge/desktop/desktop';
import type { Settings } from '../recorder/contract/settings';

/** The desktop to start with: the environment's, else the one last chosen, else the platform's. */
export function chosenDesktop(settings: Settings): DesktopKind {
  const wanted = process.env.CASEMENT_DESKTOP ?? settings.desktop;
  return availableDesktops().find((kind) => kind === wanted) ?? defaultDesktop();
}

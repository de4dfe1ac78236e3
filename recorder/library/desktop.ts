import { whyUnavailable } from '../../native-bridge/choose-desktop';
import type { Desktop } from '../../native-bridge/desktop';
import { AutomationError } from '../../native-bridge/interfaces/automation';
import {
  requireCapability,
  UnsupportedError,
  type Capability,
} from '../../native-bridge/interfaces/capabilities';
import type { Win32Windows } from '../../native-bridge/interfaces/window-management';
import { openDesktop } from '../../native-bridge/open-desktop';

let opened: Desktop | undefined;

function open(): Desktop {
  const kind = process.platform === 'win32' ? 'win32' : 'x11';
  const obstacle = whyUnavailable(kind);
  if (obstacle) throw new AutomationError(obstacle);
  return openDesktop(kind);
}

/** The platform's own desktop, opened at first use so that importing needs no display. */
export function desktop(needed?: Capability): Desktop {
  opened ??= open();
  if (needed) requireCapability(opened.kind, needed);
  return opened;
}

export function win32(needed: Capability): Win32Windows {
  const { kind, win32: calls } = desktop(needed);
  if (!calls) throw new UnsupportedError(kind, needed);
  return calls;
}

import type { Screen } from '../../desktop/window-management';
import type { Handle } from '../../desktop/model';
import { rectOfEdges } from '../bindings/buffers';
import type { Word } from '../bindings/c-types';
import { callbackType, withCallback } from '../bindings/callbacks';
import {
  EnumDisplayMonitors,
  GetMonitorInfoW,
  MONITOR_DEFAULTTONEAREST,
  MonitorFromWindow,
  MONITORINFOEXW,
} from '../bindings/user32-management';

const MONITORINFOF_PRIMARY = 1;
const MONITOR_CALLBACK = callbackType('int', ['intptr_t', 'intptr_t', 'intptr_t', 'intptr_t']);

function describe(monitor: Word): Screen | null {
  const buffer = MONITORINFOEXW.encode({ cbSize: MONITORINFOEXW.size });
  if (!GetMonitorInfoW(monitor, buffer)) return null;
  const { szDevice, rcMonitor, rcWork, dwFlags } = MONITORINFOEXW.decode(buffer);
  return {
    name: szDevice,
    rect: rectOfEdges(rcMonitor),
    workArea: rectOfEdges(rcWork),
    primary: (dwFlags & MONITORINFOF_PRIMARY) !== 0,
  };
}

export function screens(): Screen[] {
  const monitors: Word[] = [];
  const onMonitor = (monitor: Word): number => monitors.push(monitor);
  withCallback(MONITOR_CALLBACK, onMonitor, (callback) => EnumDisplayMonitors(0, null, callback, 0));
  return monitors
    .flatMap((monitor) => describe(monitor) ?? [])
    .sort((a, b) => Number(b.primary) - Number(a.primary));
}

/** For a minimized window, the screen that it was on. */
export function screenOf(window: Handle): Screen | null {
  return describe(MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST));
}

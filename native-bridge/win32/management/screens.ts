import koffi from 'koffi';
import type { Screen } from '../../desktop/window-management';
import type { Handle, Rect } from '../../desktop/model';
import {
  EnumDisplayMonitors,
  GetMonitorInfoW,
  MonitorFromWindow,
  MONITORINFOEXW,
} from '../bindings/user32-management';

const MONITORINFOF_PRIMARY = 1;
const MONITOR_DEFAULTTONEAREST = 2;
const MONITOR_CALLBACK = koffi.pointer(
  koffi.proto('__stdcall', null, 'int', ['intptr_t', 'intptr_t', 'intptr_t', 'intptr_t']),
);

export function rectOfEdges([left = 0, top = 0, right = 0, bottom = 0]: Int32Array): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function describe(monitor: number | bigint): Screen | null {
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
  const monitors: (number | bigint)[] = [];
  const callback = koffi.register(
    (monitor: number | bigint): number => monitors.push(monitor),
    MONITOR_CALLBACK,
  );
  try {
    EnumDisplayMonitors(0, null, callback, 0);
  } finally {
    koffi.unregister(callback);
  }
  return monitors
    .flatMap((monitor) => describe(monitor) ?? [])
    .sort((a, b) => Number(b.primary) - Number(a.primary));
}

/** For a minimized window, the screen that it was on. */
export function screenOf(window: Handle): Screen | null {
  return describe(MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST));
}

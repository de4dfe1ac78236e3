import type { Handle } from '../../desktop/model';
import { exStyleOf } from '../attributes';
import { isWine } from '../automation/wine';
import { GetDpiForMonitor, GetDpiForWindow } from '../bindings/painting';
import { user32 } from '../bindings/user32';
import { MONITOR_DEFAULTTONEAREST, MonitorFromWindow } from '../bindings/user32-management';
import { clientRect, rootOf } from '../placement';
import type { Frame } from './mapping';
import { NOWHERE } from './piece';

const WS_EX_LAYOUTRTL = 0x400000;
const EFFECTIVE_DPI = 0;

function scaleOf(control: Handle): number {
  // Wine 8 stretches no program.
  if (isWine() || !user32.has('GetDpiForWindow')) return 1;
  const dpi = new Uint32Array(1);
  const monitor = MonitorFromWindow(rootOf(control), MONITOR_DEFAULTTONEAREST);
  const [ofMonitor, own] = [
    GetDpiForMonitor(monitor, EFFECTIVE_DPI, dpi, dpi) ? 0 : dpi[0],
    GetDpiForWindow(control),
  ];
  return ofMonitor && own ? ofMonitor / own : 1;
}

export function frameOf(control: Handle): Frame {
  return {
    area: clientRect(control) ?? NOWHERE,
    scale: scaleOf(control),
    isMirrored: (exStyleOf(control) & WS_EX_LAYOUTRTL) !== 0,
  };
}

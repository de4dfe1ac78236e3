// The window's place, theme, always-on-top and compact mode follow the settings.
import { nativeTheme, screen } from 'electron';
import type { Rect } from '../native-bridge/desktop/model';
import type { AppContext } from './context';
import { createPlacer } from './placer';
import { centredIn, fitInto, type Size } from './window-place';

const FULL: Size = { width: 1240, height: 760 };
const COMPACT: Size = { width: 400, height: 620 };
const SMALLEST_FULL: Size = { width: 800, height: 480 };
const SMALLEST_COMPACT: Size = { width: 340, height: 400 };
const SETTLE_TIME = 400;

export function setUpWindowModes({ window, settings }: AppContext): void {
  const placer = createPlacer(window);
  let timer: NodeJS.Timeout | undefined;

  function remember(compact: boolean): void {
    clearTimeout(timer);
    if (window.isDestroyed() || window.isMinimized() || !window.isVisible()) return;
    const bounds = placer.place();
    settings.change(
      compact ? { compactBounds: bounds } : { place: { bounds, maximized: window.isMaximized() } },
    );
  }

  function wantedBounds(): Rect {
    const { compact, compactBounds, place } = settings.get();
    const full = place?.bounds ?? centredIn(screen.getPrimaryDisplay().workArea, FULL);
    const bounds = compact ? (compactBounds ?? { ...full, ...COMPACT }) : full;
    return fitInto(screen.getDisplayMatching(bounds).workArea, bounds);
  }

  function takePlace(): void {
    const { width, height } = settings.get().compact ? SMALLEST_COMPACT : SMALLEST_FULL;
    if (window.isMaximized()) window.unmaximize();
    window.setMinimumSize(width, height);
    placer.moveTo(wantedBounds());
  }

  function maximizeAsBefore(): void {
    const { compact, place } = settings.get();
    if (!compact && place?.maximized) window.maximize();
  }

  function rememberSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => remember(settings.get().compact), SETTLE_TIME);
  }

  takePlace();
  window.once('ready-to-show', () => {
    window.show();
    maximizeAsBefore();
    window.setAlwaysOnTop(settings.get().alwaysOnTop);
  });
  window.on('move', rememberSoon);
  window.on('resize', rememberSoon);
  window.on('close', () => remember(settings.get().compact));

  settings.onChange((now, previous) => {
    if (now.theme !== previous.theme) nativeTheme.themeSource = now.theme;
    if (now.alwaysOnTop !== previous.alwaysOnTop) window.setAlwaysOnTop(now.alwaysOnTop);
    if (now.compact !== previous.compact) {
      remember(previous.compact);
      takePlace();
      maximizeAsBefore();
    }
  });
}

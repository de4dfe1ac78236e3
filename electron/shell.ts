// Serves the page what it needs to know about the app, and the picks that involve the app's own window.
import { app, clipboard, screen, type BrowserWindow } from 'electron';
import type { Rect } from '../native-bridge/model';
import { startPractice } from '../native-bridge/practice/launch';
import { messageOf } from '../recorder/contract/message-of';
import type { AppContext } from './context';
import { availableDesktops } from './desktops';
import { keepHotkeys } from './hotkeys';

export function setUpShell(context: AppContext): void {
  const { engine, settings, window, emit } = context;

  const hotkeys = keepHotkeys(context, (name) => {
    if (name !== 'pickHotkey') return emit('hotkeyPressed', name);
    engine.call
      .pickAtPointer({ covered: coveredBy(window) })
      .catch((error: unknown) => context.notify({ level: 'error', text: messageOf(error) }));
  });

  context.serve({
    shellState: () => ({
      version: app.getVersion(),
      settings: settings.get(),
      engine: engine.status(),
      desktops: availableDesktops(),
      hotkeyProblems: hotkeys.problems(),
    }),
    changeSettings: settings.change,
    suspendHotkeys: hotkeys.suspend,
    copyText: (text) => clipboard.writeText(text),
    restartEngine: () => engine.start(engine.status().desktop),
    startPractice: async () => void (await startPractice(engine.status().desktop)),
    beginPick: (mode) => engine.call.startPick(mode, { covered: coveredBy(window) }),
  });

  engine.onStatus((status) => emit('engineStatus', status));
  settings.onChange((now, previous) => {
    emit('settingsChanged', settings.get());
    if (now.desktop && now.desktop !== previous.desktop && now.desktop !== engine.status().desktop) {
      engine.start(now.desktop);
    }
  });
  window.on('minimize', () => emit('windowSeen', false));
  window.on('restore', () => emit('windowSeen', true));
  context.onPageGone(() => {
    // A pick that no page follows would keep the user's next click.
    if (engine.status().state === 'ready') engine.call.endPick(false).catch(() => undefined);
  });
}

/** Wine cannot see a Linux window, so it is told where ours is, when nothing can be in front of it. */
function coveredBy(window: BrowserWindow): Rect | undefined {
  const inFront = window.isFocused() || window.isAlwaysOnTop();
  if (process.platform === 'win32' || window.isMinimized() || !inFront) return undefined;
  const bounds = window.getBounds();
  const { scaleFactor } = screen.getDisplayMatching(bounds);
  const physical = (length: number): number => Math.round(length * scaleFactor);
  return {
    x: physical(bounds.x),
    y: physical(bounds.y),
    width: physical(bounds.width),
    height: physical(bounds.height),
  };
}

// Serves the page what it needs to know about the app.
import { app, clipboard } from 'electron';
import { availableDesktops } from '../native-bridge/choose-desktop';
import type { DesktopKind } from '../native-bridge/desktop';
import { can } from '../native-bridge/interfaces/capabilities';
import { startPractice } from '../native-bridge/practice/launch';
import type { AppContext } from './context';
import { keepHotkeys } from './hotkeys';

export function setUpShell(context: AppContext): void {
  const { engine, settings, window, emit } = context;

  const hotkeys = keepHotkeys(context);

  function chooseDesktop(desktop: DesktopKind): void {
    settings.change({ desktop });
    engine.start(desktop);
  }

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
    chooseDesktop,
    async startPractice() {
      if (!can(engine.status().desktop, 'practice')) chooseDesktop('wine');
      // Any call waits for the engine, whose start sets Wine up and shows how far that is.
      await engine.call.desktopLimits();
      await startPractice(engine.status().desktop);
    },
  });

  engine.onStatus((status) => emit('engineStatus', status));
  settings.onChange(() => emit('settingsChanged', settings.get()));
  window.on('minimize', () => emit('windowSeen', false));
  window.on('restore', () => emit('windowSeen', true));
}

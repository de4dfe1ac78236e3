// Serves the page what it needs to know about the app.
import { app, clipboard } from 'electron';
import { availableDesktops } from '../native-bridge/choose-desktop';
import type { DesktopKind } from '../native-bridge/desktop/desktop';
import { can } from '../native-bridge/desktop/capabilities';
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
      await engine.call.launchPractice();
    },
  });

  engine.onStatus((status) => emit('engineStatus', status));
  settings.onChange(() => emit('settingsChanged', settings.get()));
  window.on('minimize', () => emit('windowSeen', false));
  window.on('restore', () => emit('windowSeen', true));
}

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { UNATTENDED_OVERRIDES } from '../../native-bridge/install/prefix';
import { startVirtualDisplay } from '../../scripts/virtual-display';
import { claimPrefix } from './prefix-slot';
import { ON_WINDOWS } from './windows-program';

/** A display and a Wine prefix that nobody else uses, and the environment that leads to them. */
export async function startPrivateDesktop() {
  if (ON_WINDOWS) {
    // Windows has no private desktop that takes input, so the tests have the real one.
    return {
      env: { ...process.env, FORCE_COLOR: undefined, CASEMENT_DESKTOP: 'win32' },
      stop: async () => {},
    };
  }
  const { prefix, release } = claimPrefix();
  const display = await startVirtualDisplay();
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    DISPLAY: display.name,
    WAYLAND_DISPLAY: undefined,
    XDG_SESSION_TYPE: 'x11',
    LC_ALL: 'C.UTF-8',
    // Playwright sets this for its own output.
    FORCE_COLOR: undefined,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: UNATTENDED_OVERRIDES,
    CASEMENT_DESKTOP: 'wine',
  };
  const endWine = () => {
    for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env, stdio: 'ignore' });
  };
  // An interrupted run may have left programs that are bound to its display.
  if (existsSync(prefix)) endWine();
  // Wine's programs are in process groups of their own, so Ctrl+C does not reach them.
  process.once('exit', endWine);

  return {
    env,
    async stop() {
      process.off('exit', endWine);
      endWine();
      await display.stop();
      release();
    },
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { tool } from './tools';

/** The bus starts at-spi2-core when it is first asked. */
export async function startSessionBus(display: string) {
  const home = mkdtempSync(path.join(os.tmpdir(), 'casement-bus-'));
  const address = `unix:path=${home}/bus`;
  const env = { HOME: home, XDG_RUNTIME_DIR: home, GSETTINGS_BACKEND: 'memory', GIO_USE_VFS: 'local' };
  const daemon = spawn('dbus-daemon', ['--session', `--address=${address}`, '--print-address'], {
    env: { ...env, PATH: process.env.PATH },
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  const endAll = () => process.kill(-daemon.pid!);
  process.once('exit', endAll);
  await once(daemon.stdout, 'data');
  const question = ['--dest=org.a11y.Bus', '/org/a11y/bus', 'org.a11y.Bus.GetAddress'];
  const here = { env: process.env };
  const answer = await tool(here, 'dbus-send', `--bus=${address}`, '--print-reply=literal', ...question);
  // A desktop session does this too. Qt 5 races itself when it has to ask for the address.
  const onRoot = (...args: string[]) => tool(here, 'xprop', '-display', display, '-root', ...args);
  await onRoot('-f', 'AT_SPI_BUS', '8s', '-set', 'AT_SPI_BUS', answer.trim());
  return {
    env: {
      ...env,
      DBUS_SESSION_BUS_ADDRESS: address,
      QT_LINUX_ACCESSIBILITY_ALWAYS_ON: '1',
      CASEMENT_DESKTOP: 'x11',
    },
    async stop() {
      await onRoot('-remove', 'AT_SPI_BUS');
      process.off('exit', endAll);
      endAll();
      await once(daemon, 'exit');
      rmSync(home, { recursive: true, force: true });
    },
  };
}

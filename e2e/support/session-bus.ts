import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { tool } from './tools';

const CALCULATOR_SCHEMA = '/usr/share/glib-2.0/schemas/org.gnome.calculator.gschema.xml';

/** Left to itself, GNOME's calculator downloads exchange rates at every start. */
async function keepCalculatorOffline(folder: string) {
  if (!existsSync(CALCULATOR_SCHEMA)) return {};
  copyFileSync(CALCULATOR_SCHEMA, path.join(folder, path.basename(CALCULATOR_SCHEMA)));
  writeFileSync(
    path.join(folder, 'offline.gschema.override'),
    '[org.gnome.calculator]\nrefresh-interval=0\n',
  );
  await tool({ env: process.env }, 'glib-compile-schemas', folder);
  return { GSETTINGS_SCHEMA_DIR: folder };
}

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
      ...(await keepCalculatorOffline(home)),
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

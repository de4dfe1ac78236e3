import { spawn } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { endProcess } from '../../scripts/virtual-display';
import { startProgram, test as base, waitFor, type TestDesktop } from '../support';
import { compileX11Twin } from '../support/compile';
import { startHost, type Host } from '../support/host';
import { Running } from '../support/running';
import { titleInFront } from '../support/tools';

export type Kind = 'wine' | 'x11';
type Fields = Record<string, unknown>;

export interface Twin {
  pid: number;
  name: string;
  handle: number;
  reports(event?: string): Fields[];
  reported(event: string, fields?: Fields): Promise<Fields>;
  send(command: string): Promise<void>;
  stop(): Promise<void>;
}

export async function startX11Twin(env: NodeJS.ProcessEnv, args: string[]): Promise<Twin> {
  const running = new Running(spawn(await compileX11Twin(), args, { env }));
  const reports = (event?: string): Fields[] =>
    running.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line))
      .filter((report) => report.event === (event ?? report.event));
  const reported = (event: string, fields: Fields = {}) =>
    waitFor(
      () => `the report ${event} ${JSON.stringify(fields)} in ${running.stdout}${running.stderr}`,
      () => reports(event).find((report) => isDeepStrictEqual({ ...report, ...fields }, report)),
    );
  let count = 0;
  return {
    pid: running.child.pid!,
    name: 'twin',
    handle: (await reported('ready')).handle as number,
    reports,
    reported,
    async send(command) {
      running.child.stdin.write(`${command}\n`);
      await reported('done', { count: ++count });
    },
    stop: () => endProcess(running.child),
  };
}

async function startWineTwin(desktop: TestDesktop, args: string[]): Promise<Twin> {
  const program = await startProgram(desktop, 'twin', args);
  return { ...program, name: program.exeName, handle: program.main.handle };
}

interface Fixtures {
  kind: Kind;
  on: Host['on'];
  /** Starts a twin with this title, at this distance from the screen's left, and waits until it is in front. */
  startTwin: (title: string, left?: number, env?: NodeJS.ProcessEnv) => Promise<Twin>;
  twin: Twin;
}

export const test = base.extend<Fixtures, { hosts: Partial<Record<Kind, Host>> }>({
  kind: ['x11', { option: true }],
  hosts: [
    async ({ desktop: _desktop }, use) => {
      const hosts: Partial<Record<Kind, Host>> = {};
      await use(hosts);
      for (const host of Object.values(hosts)) await host.stop();
    },
    { scope: 'worker' },
  ],
  async on({ desktop, hosts, kind }, use) {
    const { on } = (hosts[kind] ??= await startHost(kind, desktop.env));
    await use(on);
    await on(({ heard, disposers }) => {
      for (const dispose of disposers.splice(0)) dispose();
      heard.length = 0;
    });
  },
  async startTwin({ desktop, kind, on }, use) {
    const twins: Twin[] = [];
    await use(async (title, left = 60, env = {}) => {
      const args = [title, String(left)];
      const twin = await (kind === 'wine'
        ? startWineTwin(desktop, args)
        : startX11Twin({ ...desktop.env, ...env }, args));
      twins.push(twin);
      await waitFor(`${title} to be in front`, async () => {
        const active = await titleInFront(desktop);
        // xdotool reads only the part of a title that is Latin-1.
        return (
          active.startsWith(title.split(' ')[0]) &&
          (await on(({ windows }) => windows.foreground())) === twin.handle
        );
      });
      return twin;
    });
    for (const twin of twins) await twin.stop();
  },
  twin: async ({ startTwin }, use) => use(await startTwin('Twin')),
});

/** Declares the same tests for each desktop. */
export function onBothDesktops(declare: () => void) {
  for (const kind of ['wine', 'x11'] as const) {
    test.describe(kind, () => {
      test.use({ kind });
      declare();
    });
  }
}

export function typedInto(twin: Twin) {
  return twin
    .reports('typed')
    .map(({ text }) => text)
    .join('');
}

/** Where a twin's pad is, which reports the clicks that it gets. */
export async function padOf(on: Host['on'], { handle }: Twin) {
  return (await on(({ windows }, window) => windows.controls(window), handle)).find(
    ({ text }) => text === 'pad',
  )!;
}

/** Starts watching a process's input. The function that it gives returns all that has been heard since. */
export async function watchInput(on: Host['on'], pid: number) {
  await on(async ({ inputWatcher, heard, disposers }, watched) => {
    const watch = await inputWatcher!.watch(
      (input) => input.type !== 'focus' && input.type !== 'elsewhere' && heard.push(input),
    );
    disposers.push(() => watch.dispose());
    watch.setProcesses([watched]);
  }, pid);
  return () => on(({ heard }) => heard as Fields[]);
}

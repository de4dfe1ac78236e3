import { startTestEngine } from '../support/engine';
import { startHost, type Host } from '../support/host';
import { startProgram, type Program } from '../support/programs';
import {
  best,
  hasAutoHotkey,
  onOneCore,
  ratio,
  timeAutoHotkey,
  timed,
  type Measurement,
} from './measurement';

const ROUNDS = 3;

const AUTOHOTKEY_WALK = `for control in WinGetControlsHwnd("Many controls") {
    WinGetClass(control), WinGetTitle(control), DllCall("GetDlgCtrlID", "ptr", control)
    ControlGetPos(&x, &y, &width, &height, control)
    ControlGetVisible(control), DllCall("GetAncestor", "ptr", control, "uint", 1)
}`;

function bytesHeld({ on }: Host, window: number) {
  return on(({ windows, memory }, handle) => {
    const before = memory().heap;
    const walks = [1, 2, 3, 4].map(() => windows.controls(handle));
    return (memory().heap - before) / walks.length;
  }, window);
}

/** Watches the tree, and counts the system calls until it holds the controls of a window with this title. */
function callsUntilShown({ on }: Host, title: string, when: 'at the start' | 'after a click') {
  return on(
    ({ engine, events, counts, windows, win32 }, wanted, isStart) =>
      new Promise<number>((resolve) => {
        const before = counts.calls;
        events.on('treeChanged', (changes: { type: string; window: number }[]) => {
          const calls = counts.calls - before;
          if (
            !changes.some(({ type, window }) => type === 'controls' && windows.info(window)?.text === wanted)
          )
            return;
          events.removeAllListeners();
          resolve(calls);
        });
        if (isStart) return void engine.watchTree();
        const [{ handle }] = engine.windowsTitled('^Order form$') as [{ handle: number; text: string }];
        const [WM_COMMAND, ASK_BUTTON] = [0x111, 0xcc];
        win32!.post(handle, WM_COMMAND, ASK_BUTTON, 0);
      }),
    title,
    when === 'at the start',
  );
}

/** The tree as the engine hands it to the app, serialization included. */
export function benchTree() {
  return onOneCore(async (desktop) => {
    const [engine, host] = [await startTestEngine(desktop), await startHost('wine', desktop.env)];
    const yardstick = await startProgram(desktop, 'yardstick');
    /** From nothing known, until the window's controls have arrived. */
    async function walk({ main }: Program) {
      await engine.call.unwatch();
      return timed(
        () =>
          new Promise<void>((resolve) => {
            const unlisten = engine.on('treeChanged', (changes) => {
              if (!changes.some((change) => change.type === 'controls' && change.window === main.handle))
                return;
              unlisten();
              resolve();
            });
            void engine.call.watchTree();
          }),
      ).finally(() => engine.call.unwatch());
    }

    /** Ours and C's take turns, so that both meet the same load. */
    async function measure(controls: number) {
      const program = await startProgram(desktop, 'many', [String(controls)]);
      let inC = Infinity;
      const ours = await best(ROUNDS, async () => {
        await yardstick.send(`walk ${program.main.handle}`);
        inC = Math.min(inC, Number(yardstick.reports('walked').at(-1)!.microseconds) / 1000);
        return walk(program);
      });
      return { program, ours, inC, bytes: await bytesHeld(host, program.main.handle) };
    }
    const small = await measure(500);
    await small.program.stop();
    const large = await measure(5000);
    const whole = large.ours;
    const firstRows = await best(ROUNDS, async () => {
      await engine.call.unwatch();
      return timed(() => engine.call.watchTree());
    });
    await engine.stop();
    const inAutoHotkey = hasAutoHotkey() && (await best(2, () => timeAutoHotkey(desktop, AUTOHOTKEY_WALK)));

    await startProgram(desktop, 'form');
    const allCalls = await callsUntilShown(host, 'Many controls', 'at the start');
    const dialogCalls = await callsUntilShown(host, 'Question', 'after a click');
    await host.stop();
    const measurements: (Measurement | false)[] = [
      ratio('5,000 controls, to C', whole, large.inC, 1.25),
      inAutoHotkey !== false && ratio('5,000 controls, to AutoHotkey', whole, inAutoHotkey, 1 / 3),
      ratio('500 controls, to C', small.ours, small.inC, 1.25),
      ratio('5,000 controls, to 500', whole, small.ours, 11),
      {
        name: 'their memory, to 500',
        value: large.bytes / small.bytes,
        unit: 'times',
        goal: 11,
        detail: `${Math.round(large.bytes / 5000)} bytes a control`,
      },
      ratio('first rows, to the whole walk', firstRows, whole, 0.1),
      {
        name: 'calls to show a new dialog',
        value: (100 * dialogCalls) / allCalls,
        unit: '%',
        goal: 2,
        detail: `${dialogCalls} of ${allCalls}`,
      },
    ];
    return measurements.filter((each) => each !== false);
  });
}

import { startTestEngine } from '../support/engine';
import { startHost, type Host } from '../support/host';
import { startProgram } from '../support/programs';
import {
  best,
  hasAutoHotkey,
  onDesktop,
  ratio,
  timeAutoHotkey,
  timed,
  type Measurement,
} from './measurement';

const ROUNDS = 5;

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

/** The tree as the engine hands it to the app or the command line, serialization included. */
export function benchTree() {
  return onDesktop(async (desktop) => {
    const [engine, host] = [await startTestEngine(desktop), await startHost('wine', desktop.env)];
    const yardstick = await startProgram(desktop, 'yardstick');
    const walk = ({ pid }: { pid: number }) =>
      timed(() => engine.call.readTree({ process: String(pid), hidden: false }));

    const small = await startProgram(desktop, 'many', ['500']);
    const [smallTime, smallBytes] = [
      await best(ROUNDS, () => walk(small)),
      await bytesHeld(host, small.main.handle),
    ];
    await small.stop();

    const large = await startProgram(desktop, 'many', ['5000']);
    // In turns, so that both meet the same load.
    const inC: number[] = [];
    const whole = await best(ROUNDS, async () => {
      await yardstick.send(`walk ${large.main.handle}`);
      inC.push(Number(yardstick.reports('walked').at(-1)!.microseconds) / 1000);
      return walk(large);
    });
    const largeBytes = await bytesHeld(host, large.main.handle);
    const firstRows = await best(ROUNDS, async () => {
      await engine.call.unwatch();
      return timed(() => engine.call.watchTree());
    });
    await engine.stop();
    const inAutoHotkey = hasAutoHotkey() && (await best(3, () => timeAutoHotkey(desktop, AUTOHOTKEY_WALK)));

    await startProgram(desktop, 'form');
    const allCalls = await callsUntilShown(host, 'Many controls', 'at the start');
    const dialogCalls = await callsUntilShown(host, 'Question', 'after a click');
    await host.stop();
    const measurements: (Measurement | false)[] = [
      ratio('5,000 controls, to C', whole, Math.min(...inC), 1.25),
      inAutoHotkey !== false && ratio('5,000 controls, to AutoHotkey', whole, inAutoHotkey, 1 / 3),
      ratio('5,000 controls, to 500', whole, smallTime, 11),
      {
        name: 'their memory, to 500',
        value: largeBytes / smallBytes,
        unit: 'times',
        goal: 11,
        detail: `${Math.round(largeBytes / 5000)} bytes a control`,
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

import { enteredTexts } from '../../recorder/merger/entered-texts';
import { startTestEngine } from '../support/engine';
import { startProgram } from '../support/programs';
import { tool } from '../support/tools';
import { waitFor } from '../support/wait';
import { onDesktop, timed, type Measurement } from './measurement';

const KEYS = 5000;
/** No part of it repeats, so that a lost or swapped key shows. */
const TEXT = Array.from({ length: KEYS }, (_, index) => index.toString(36).padStart(3, '0'))
  .join('')
  .slice(0, KEYS);

/** The target is a custom control, so the script's text can come from the hook alone. */
export function benchRecording() {
  return onDesktop(async (desktop): Promise<Measurement[]> => {
    async function typing(prepare: (pid: number) => Promise<unknown>) {
      const twin = await startProgram(desktop, 'twin', ['Twin']);
      await desktop.user.click(await twin.control('pad'));
      await twin.reported('released');
      await prepare(twin.pid);
      const milliseconds = await timed(async () => {
        await tool(desktop, 'xdotool', 'type', '--delay', 0, TEXT);
        await waitFor('the last key', () => twin.reports('typed').length === KEYS);
      });
      return { milliseconds, twin };
    }
    const yardstick = await startProgram(desktop, 'yardstick');
    const idle = await typing(() => yardstick.send('hook'));
    await Promise.all([yardstick.stop(), idle.twin.stop()]);

    const engine = await startTestEngine(desktop);
    const ours = await typing((pid) => engine.call.startRecording({ pid }, {}));
    await engine.call.stopRecording();
    const recorded = enteredTexts((await engine.call.currentRecording())!.script.statements)
      .map(({ value }) => value)
      .join('');
    await engine.stop();
    const wrong =
      [...TEXT].filter((key, index) => recorded[index] !== key).length + Math.max(0, recorded.length - KEYS);
    const detail = `${Math.round(ours.milliseconds)} ms beside ${Math.round(idle.milliseconds)} ms, for 10,000 events`;
    return [
      {
        name: 'more for each event than an empty hook',
        value: (ours.milliseconds - idle.milliseconds) / (2 * KEYS),
        unit: 'ms',
        goal: 1,
        detail,
      },
      { name: 'of 5,000 keys, lost or out of order', value: wrong, unit: '', goal: 0 },
    ];
  });
}

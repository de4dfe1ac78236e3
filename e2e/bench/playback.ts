import { startTestEngine } from '../support/engine';
import { startProgram } from '../support/programs';
import { CLICK } from '../support/scripts';
import { waitFor } from '../support/wait';
import { best, hasAutoHotkey, onOneCore, ratio, timeAutoHotkey } from './measurement';

const ROUNDS = 5;

/** Twenty steps in e2e/programs/form.c, each with what an AutoHotkey user would write for it. */
const STEPS: [script: string, autoHotkey: string][] = [
  ['WaitProcess "form.exe"', 'ProcessWait "form.exe"'],
  ['WhenWindow "Order form" {', 'WinWait "Order form"\nWinActivate'],
  ['SelectControl ControlEdit 0x65', 'ControlFocus "Edit1"'],
  ['SendText "CORP\\ann"', 'ControlSetText "CORP\\ann", "Edit1"'],
  ['SelectControl ControlEdit 0x67', 'ControlFocus "Edit3"'],
  ['SendText ""', 'ControlSetText "", "Edit3"'],
  ['SendKeys "correct horse"', 'SendText "correct horse"'],
  ['SendKeys TAB', 'Send "{Tab}"'],
  ['SendKeys "Night shift"', 'SendText "Night shift"'],
  ['SelectControl ControlComboBox 0x12D', 'ControlFocus "ComboBox1"'],
  ['SelectItem "Item 10"', 'ControlChooseString "Item 10", "ComboBox1"'],
  ['SelectControl ControlListBox', 'ControlFocus "ListBox1"'],
  ['SelectItem "Item 10"', 'ControlChooseString "Item 10", "ListBox1"'],
  ['SelectControl ControlButton 0xCE', 'ControlFocus "Button6"'],
  [CLICK, 'ControlClick "Button6"'],
  ['SelectControl ControlButton 0xCC', 'ControlFocus "Button1"'],
  [`${CLICK} }`, 'ControlClick "Button1"'],
  ['WhenWindow "Question" {', 'WinWaitActive "Question"'],
  ['SelectControl ControlButton "Yes"', 'ControlFocus "Button1"'],
  [`${CLICK} }`, 'ControlClick "Button1"'],
];

/** Times a sign-in, against AutoHotkey with its default delays. Neither's start-up counts. */
export async function benchPlayback() {
  if (!hasAutoHotkey()) return [];
  return onOneCore(async (desktop) => {
    const form = await startProgram(desktop, 'form');
    const engine = await startTestEngine(desktop);
    // A round counts only if the program saw its last step.
    const bestWhole = (round: () => Promise<number>) =>
      best(ROUNDS, async () => {
        const answers = form.reports('answered').length;
        const milliseconds = await round();
        await waitFor('the last click', () => form.reports('answered').length > answers);
        return milliseconds;
      });
    const ours = await bestWhole(async () => {
      const script = `// @in-order\n${STEPS.map(([line]) => line).join('\n')}`;
      const { errors, elapsed } = await engine.call.run(script, {});
      if (errors[0]) throw new Error(errors[0].text);
      return elapsed;
    }).finally(() => engine.stop());
    const theirs = await bestWhole(() => timeAutoHotkey(desktop, STEPS.map(([, line]) => line).join('\n')));
    return [ratio('a sign-in of 20 steps, to AutoHotkey', ours, theirs, 0.5)];
  });
}

import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/wine';
import { spawnInWine } from '../../native-bridge/wine/spawn';
import { buildParts } from '../../scripts/build/index';
import { startDesktop, type TestDesktop } from '../support/desktop';
import { startTestEngine } from '../support/engine';
import { startProgram, type Program } from '../support/programs';
import { waitFor } from '../support/wait';
import type { LanguageMeasurement } from './language';

const ROUNDS = 5;
const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';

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

async function timeAutoHotkey(desktop: TestDesktop, exe: string, folder: string): Promise<number> {
  const [script, result] = [path.join(folder, 'steps.ahk'), path.join(folder, 'time.txt')];
  const steps = STEPS.map(([, line]) => line).join('\n');
  rmSync(result, { force: true });
  writeFileSync(
    script,
    `began := A_TickCount\n${steps}\nFileAppend A_TickCount - began, "${toWindowsPath(result)}"`,
  );
  await once(await spawnInWine(exe, ['/ErrorStdOut', toWindowsPath(script)], { env: desktop.env }), 'exit');
  return Number(readFileSync(result, 'utf8'));
}

/** The best round counts, and only if the program saw the last step. */
async function best(form: Program, round: () => Promise<number>): Promise<number> {
  const times: number[] = [];
  while (times.length < ROUNDS) {
    const answers = form.reports('answered').length;
    times.push(await round());
    await waitFor('the last click', () => form.reports('answered').length > answers);
  }
  return Math.min(...times);
}

/** Times a sign-in, against AutoHotkey with its default delays. Neither's start-up counts. */
export async function benchPlayback(): Promise<LanguageMeasurement[]> {
  const autoHotkey = process.env.AUTOHOTKEY_EXE;
  if (!autoHotkey) {
    console.log('  Skipped: AUTOHOTKEY_EXE does not name AutoHotkey 2, which is the yardstick.');
    return [];
  }
  await buildParts(['engine', 'hook-thread', 'focus-thread']);
  const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-bench-'));
  const desktop = await startDesktop();
  try {
    const form = await startProgram(desktop, 'form');
    const engine = await startTestEngine(desktop);
    const milliseconds = await best(form, async () => {
      const { errors, elapsed } = await engine.call.run(
        `// @in-order\n${STEPS.map(([line]) => line).join('\n')}`,
        {},
      );
      if (errors[0]) throw new Error(errors[0].text);
      return elapsed;
    }).finally(() => engine.stop());
    const yardstick = await best(form, () => timeAutoHotkey(desktop, autoHotkey, folder));
    return [{ name: 'a sign-in of 20 steps', milliseconds, ratio: milliseconds / yardstick, goal: 0.5 }];
  } finally {
    await desktop.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

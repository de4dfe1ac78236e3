import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import { spawnInWine } from '../../native-bridge/install/spawn';
import { buildParts } from '../../scripts/build/index';
import { startDesktop, type TestDesktop } from '../support/desktop';
import { keepToOneCore } from '../support/one-core';

export interface Measurement {
  name: string;
  value: number;
  /** `times` is a ratio to a yardstick of the same run, which means much the same on any machine. */
  unit: 'times' | 'ms' | '%' | 'MB' | '';
  /** The highest value that passes. */
  goal: number;
  /** The figures behind it. */
  detail?: string;
}

export function meetsGoal({ value, goal }: Measurement): boolean {
  return value <= goal;
}

export function lineOf(measurement: Measurement): string {
  const { name, value, unit, goal, detail } = measurement;
  const [figure, most] = [value, goal].map((number) => `${Number(number.toFixed(2))} ${unit}`.trim());
  const verdict = meetsGoal(measurement) ? '' : '  MISSED';
  return `  ${name}: ${figure} (at most ${most}${detail ? `; ${detail}` : ''})${verdict}`;
}

export function ratio(name: string, ours: number, yardstick: number, goal: number): Measurement {
  return {
    name,
    value: ours / yardstick,
    unit: 'times',
    goal,
    detail: `${ours.toFixed(1)} ms beside ${yardstick.toFixed(1)} ms`,
  };
}

/** The best round counts, since a busy machine only ever adds time. */
export async function best(rounds: number, round: () => Promise<number>) {
  const times: number[] = [];
  while (times.length < rounds) times.push(await round());
  return Math.min(...times);
}

export async function timed(work: () => Promise<unknown>) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export async function onDesktop(measure: (desktop: TestDesktop) => Promise<Measurement[]>) {
  await buildParts();
  const desktop = await startDesktop();
  return measure(desktop).finally(desktop.stop);
}

/** For figures that count calls to Wine, which repeat only there. */
export async function onOneCore(measure: (desktop: TestDesktop) => Promise<Measurement[]>) {
  await buildParts();
  const lift = keepToOneCore(0);
  return onDesktop(measure).finally(lift);
}

export function hasAutoHotkey() {
  if (!process.env.AUTOHOTKEY_EXE) console.log('  AutoHotkey is left out: AUTOHOTKEY_EXE is not set.');
  return !!process.env.AUTOHOTKEY_EXE;
}

/** Its start-up does not count. */
export async function timeAutoHotkey({ env }: TestDesktop, steps: string) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'casement-bench-'));
  const [script, result] = [path.join(folder, 'steps.ahk'), path.join(folder, 'time.txt')];
  writeFileSync(
    script,
    `began := A_TickCount\n${steps}\nFileAppend A_TickCount - began, "${toWindowsPath(result)}"`,
  );
  await once(
    await spawnInWine(process.env.AUTOHOTKEY_EXE!, ['/ErrorStdOut', toWindowsPath(script)], { env }),
    'exit',
  );
  const milliseconds = Number(readFileSync(result, 'utf8'));
  rmSync(folder, { recursive: true });
  return milliseconds;
}

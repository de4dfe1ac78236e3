import { benchImage } from '../e2e/bench/image';
import { benchLanguage } from '../e2e/bench/language';
import { benchWindowTree } from '../e2e/bench/window-tree';
import { benchPlayback } from '../e2e/bench/playback';
import { runTask } from './run-task';

interface Measurement {
  name: string;
  milliseconds: number;
  /** Against a yardstick measured in the same run, so that it means the same on any machine. */
  ratio: number;
  /** The highest ratio that passes. */
  goal: number;
}

const BENCHMARKS: Record<string, () => Measurement[] | Promise<Measurement[]>> = {
  image: benchImage,
  language: benchLanguage,
  'window-tree': benchWindowTree,
  playback: benchPlayback,
};

function meetsGoal({ ratio, goal }: Measurement): boolean {
  return ratio <= goal;
}

function lineOf(measurement: Measurement): string {
  const { name, milliseconds, ratio, goal } = measurement;
  const figures = `${milliseconds.toFixed(1).padStart(9)} ms  ratio ${ratio.toFixed(1).padStart(6)}  goal ${goal}`;
  return `  ${name.padEnd(36)}${figures}${meetsGoal(measurement) ? '' : '  MISSED'}`;
}

await runTask(async () => {
  const chosen = process.argv.slice(2);
  const all: Measurement[] = [];
  for (const name of chosen.length > 0 ? chosen : Object.keys(BENCHMARKS)) {
    const benchmark = BENCHMARKS[name];
    if (!benchmark)
      throw new Error(`There is no benchmark "${name}". They are: ${Object.keys(BENCHMARKS).join(', ')}.`);
    console.log(name);
    const measurements = await benchmark();
    console.log(measurements.map(lineOf).join('\n'));
    all.push(...measurements);
  }
  return all.every(meetsGoal) ? 0 : 1;
});

import { Bench } from 'tinybench';
import { check } from '../../recorder/language/checker';
import { ratio, type Measurement } from './measurement';

const TEN_LINES = `WhenWindow "Sign in" ControlStatic "User"
{
    // The domain comes first.
    SelectControl ControlEdit 0x3E9
    SendText "CORP\\" bmUsername
    SendKeys TAB bmPassword ALT+f
    SelectControl ControlButton Regex "^OK$"
    LeftClick HorizontalMiddle VerticalMiddle
    Wait 10
}
`;

const AWKWARD: Record<string, (size: number) => string> = {
  'curly quotes on one line': (size) => '"a""” “b '.repeat(size * 10),
  'comments within one command': (size) => `Wait ${'/**/'.repeat(size * 30)} 1`,
  'misspelt words': (size) => 'SendKyes bmPasword\n'.repeat(size * 10),
  'one long expression': (size) => `Expect Regex "${'[a-'.repeat(size * 30)}"`,
};

/** The mean counts, as a short text's best round escapes the garbage collector. */
function meanTime(text: string): number {
  const bench = new Bench({ time: 300, iterations: 5, warmupTime: 200, warmupIterations: 2, throws: true });
  const [task] = bench.add('check', () => check(text), { async: false }).runSync();
  return task?.result.state === 'completed' ? task.result.latency.mean : NaN;
}

/** Ten times the text takes 10 times as long if the work is linear, and 100 times if it is quadratic. */
export function benchLanguage(): Measurement[] {
  const [small = NaN, middle = NaN, large = NaN] = [100, 1000, 10_000].map((tens) =>
    meanTime(`WaitProcess "ledger.exe"\n${TEN_LINES.repeat(tens)}`),
  );
  return [
    { name: '10,000 lines', value: middle, unit: 'ms', goal: 100 },
    ratio('10,000 lines, to 1,000', middle, small, 13),
    ratio('100,000 lines, to 10,000', large, middle, 13),
    ...Object.entries(AWKWARD).map(([name, make]) =>
      ratio(`${name}, to a tenth`, meanTime(make(1000)), meanTime(make(100)), 30),
    ),
  ];
}

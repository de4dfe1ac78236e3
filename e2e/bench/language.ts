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

/** The names describe each text at size 1000. */
const TEXTS: Record<string, (size: number) => string> = {
  '10,000 lines': (size) => `WaitProcess "ledger.exe"\n${TEN_LINES.repeat(size)}`,
  'curly quotes on one line': (size) => '"a""” “b '.repeat(size * 10),
  'comments within one command': (size) => `Wait ${'/**/'.repeat(size * 30)} 1`,
  'misspelt words': (size) => 'SendKyes bmPasword\n'.repeat(size * 10),
  'one long expression': (size) => `Expect Regex "${'[a-'.repeat(size * 30)}"`,
};

/** Times parsing and checking. The best round counts, since a busy machine only ever adds time. */
export function benchLanguage(): Measurement[] {
  return Object.entries(TEXTS).flatMap(([name, make], index): Measurement[] => {
    const bench = new Bench({ time: 0, iterations: 15, warmupTime: 0, warmupIterations: 5, throws: true });
    for (const text of [make(1000), make(100)])
      bench.add(String(text.length), () => check(text), { async: false });
    const [whole = NaN, tenth = NaN] = bench.runSync().map(({ result }) => {
      if (result.state !== 'completed') throw new Error(`The benchmark "${name}" did not finish.`);
      return result.latency.min;
    });
    // 10 is linear, and 100 quadratic.
    const growth = ratio(`${name}, to a tenth`, whole, tenth, index === 0 ? 13 : 30);
    return index === 0 ? [{ name, value: whole, unit: 'ms', goal: 100 }, growth] : [growth];
  });
}

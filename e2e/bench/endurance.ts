import { endure } from '../faults/endure';
import { onDesktop, type Measurement } from './measurement';

/** Ten minutes and 200 recordings. Growth counts from the end of the first minute. */
export function benchEndurance() {
  return onDesktop(async (desktop) => {
    const { before, after } = await endure(desktop, 200, 3);
    const growth = (
      name: string,
      key: keyof typeof before,
      goal: number,
      unit: '' | 'MB' = '',
    ): Measurement => {
      const [from, to] = [before[key], after[key]].map((value) => (unit ? value / 2 ** 20 : value)) as [
        number,
        number,
      ];
      return {
        name,
        value: key === 'freeCallbacks' ? from - to : to - from,
        unit,
        goal,
        detail: `from ${Math.round(from)} to ${Math.round(to)}`,
      };
    };
    return [
      growth('more heap', 'heap', 5, 'MB'),
      growth('more resident memory', 'resident', 40, 'MB'),
      growth('more handles', 'handles', 10),
      growth('more GDI objects', 'gdiObjects', 10),
      growth('fewer free koffi callbacks', 'freeCallbacks', 0),
    ];
  });
}

import type { Program } from '../support';

export const IDS = {
  ...{ volume: 101, copies: 102, copiesArrows: 103, weight: 104, weightArrows: 105, zoom: 106, due: 107 },
  ...{ alarm: 108, until: 109, host: 110, shortcut: 111, gain: 112, price: 113, priceBox: 114 },
  ...{ day: 116, stay: 117, notes: 118, terms: 119 },
};
export type Field = keyof typeof IDS;

/** A script that works in the window of e2e/programs/values.c. */
export function inValues(body: string) {
  return `// @in-order\nWaitProcess "values.exe"\nWhenWindow "Values"\n{\n${body}\n}`;
}

export async function selecting(program: Program, field: Field) {
  const { className } = await program.control({ id: IDS[field] });
  return `SelectControl ControlClass "${className}" 0x${IDS[field].toString(16)}`;
}

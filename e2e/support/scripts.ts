import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/paths';

export const CLICK = 'LeftClick HorizontalMiddle VerticalMiddle';

/** The text of a script in assets/examples. */
export function example(name: string) {
  return readFileSync(path.join(ROOT, 'assets', 'examples', `${name}.wws`), 'utf8');
}

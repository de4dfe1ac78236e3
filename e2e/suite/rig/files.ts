import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Round } from './task';

/** Writes a file in the round's folder, and gives its path. */
export function put({ folder }: Round, name: string, contents: string | Buffer): string {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, contents);
  return file;
}

export function contentsOf({ folder }: Round, name: string): string | null {
  const file = path.join(folder, name);
  return existsSync(file) ? readFileSync(file, 'utf8') : null;
}

/** Three orders, each a file that holds its own name; for the replay one more comes before them. */
export function putOrders(round: Round, folder = '.'): void {
  for (const number of round.isReplay ? [1, 2, 3, 4] : [2, 3, 4])
    put(round, path.join(folder, `order-${number}.txt`), `Order ${number}`);
}

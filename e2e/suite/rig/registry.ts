import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../../native-bridge/install';
import type { TestDesktop } from '../../support/desktop';
import { askTool, tool } from '../../support/tools';
import type { Afterwards } from './task';

type Values = Record<string, string | number>;

const quoted = (text: string) => `"${text.replace(/[\\"]/g, '\\$&')}"`;
const fullName = (key: string) => `HKEY_CURRENT_USER\\${key}`;

function linesOf(key: string, values: Values) {
  const dataOf = (value: string | number) =>
    typeof value === 'string' ? quoted(value) : `dword:${value.toString(16).padStart(8, '0')}`;
  return [
    `[${fullName(key)}]`,
    ...Object.entries(values).map(([name, value]) => `${quoted(name)}=${dataOf(value)}`),
  ];
}

/** Keys under HKEY_CURRENT_USER, by way of Wine's `reg`. */
export function registryOf(desktop: TestDesktop, folder: string, afterwards: Afterwards) {
  async function apply(lines: string[]) {
    const file = path.join(folder, '..', 'keys.reg');
    writeFileSync(file, ['REGEDIT4', ...lines, ''].join('\r\n'));
    await tool(desktop, 'wine', 'reg', 'import', toWindowsPath(file));
  }
  const query = async (key: string, ...flags: string[]) =>
    (await askTool(desktop, 'wine', 'reg', 'query', fullName(key), ...flags)).split(/\r?\n/);
  return {
    /** These keys hold just these values until the round ends, and are then deleted. */
    async lend(keys: Record<string, Values>) {
      const deletions = Object.keys(keys).map((key) => `[-${fullName(key)}]`);
      afterwards(() => apply(deletions));
      await apply([...deletions, ...Object.entries(keys).flatMap(([key, values]) => linesOf(key, values))]);
    },
    /** All of them, or the one named. */
    async values(key: string, name?: string): Promise<Values> {
      const found = (await query(key, ...(name ? ['/v', name] : []))).map((line) =>
        /^ {4}(.+?) {4}REG_(\w+) *(.*)$/.exec(line),
      );
      return Object.fromEntries(
        found.flatMap((match) =>
          match ? [[match[1], match[2] === 'DWORD' ? Number(match[3]) : match[3]]] : [],
        ),
      );
    },
    /** At any depth. */
    async subkeys(key: string) {
      const start = `${fullName(key)}\\`;
      return (await query(key, '/s'))
        .filter((line) => line.startsWith(start))
        .map((line) => line.slice(start.length));
    },
  };
}

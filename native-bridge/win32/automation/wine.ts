import { kernel32 } from '../bindings/kernel32';

let known: boolean | undefined;

export function isWine(): boolean {
  return (known ??= kernel32.has('wine_get_dos_file_name'));
}

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../testing/temporary-folder';

export function output(program: string, ...args: string[]): string {
  return execFileSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: 'pipe',
    env: { ...process.env, LC_ALL: 'C' },
  });
}

export interface Workshop {
  path(name: string): string;
  write(name: string, contents: string | Uint8Array): string;
  /** Runs a command line, split at spaces, with `-o NAME` added. */
  build(name: string, command: string): string;
}

/** A folder to compile in. */
export function workshop(): Workshop {
  const folder = temporaryFolder();
  const path = (name: string): string => join(folder, name);
  return {
    path,
    write(name, contents) {
      writeFileSync(path(name), contents);
      return path(name);
    },
    build(name, command) {
      const [program = '', ...args] = command.split(' ');
      execFileSync(program, [...args, '-o', name], { cwd: folder, stdio: 'pipe' });
      return path(name);
    },
  };
}

/** These need no C library, so they link for 32 bits where only the 64-bit one is installed. */
export const LIBRARY_SOURCE = `
int counter = 3;
char buffer[70000];
static int hidden_with_a_long_name(int n) { return n * counter; }
int triple(int n) { return hidden_with_a_long_name(n) + buffer[n]; }
int by_number(void) { return 4; }
`;
const PROGRAM_SOURCE = `
int triple(int), by_number(void);
int start(void) { return triple(2) + by_number(); }
`;

/** One ELF file of each type. */
export function buildElf(
  shop: Workshop,
  bits: 32 | 64,
): Record<'object' | 'library' | 'static' | 'dynamic' | 'pie', string> {
  shop.write('library.c', LIBRARY_SOURCE);
  shop.write('program.c', PROGRAM_SOURCE);
  const gcc = (name: string, args: string): string =>
    shop.build(`${name}${bits}`, `gcc -m${bits} -nostdlib ${args}`);
  gcc('program.o', '-c -fPIC -fcf-protection=none program.c');
  return {
    object: gcc('library.o', '-c -g -fPIC -fcf-protection=full library.c'),
    library: gcc('library.so', `-shared library.o${bits}`),
    static: gcc('static', `-static -e start program.o${bits} library.o${bits}`),
    dynamic: gcc('dynamic', `-no-pie -e start program.o${bits} library.so${bits}`),
    pie: gcc('pie', `-pie -e start program.o${bits} library.so${bits}`),
  };
}

/** One PE file of each type. */
export function buildPe(
  shop: Workshop,
  bits: 32 | 64,
): Record<'object' | 'program' | 'library' | 'static' | 'dynamic', string> {
  shop.write('library.c', LIBRARY_SOURCE);
  shop.write('program.c', PROGRAM_SOURCE);
  shop.write(
    'library.def',
    'EXPORTS\ntriple @5\ncounter @6 DATA\nby_number @9 NONAME\nnap = kernel32.Sleep @10\n',
  );
  const gcc = (name: string, args: string): string =>
    shop.build(name, `x86_64-w64-mingw32-gcc -m${bits} -c ${args}`);
  // The system's linker writes both widths, where MinGW's has the scripts for one.
  const ld = (name: string, args: string): string =>
    shop.build(name, `ld -m ${bits === 32 ? 'i386pe' : 'i386pep'} ${args}`);
  const start = bits === 32 ? '_start' : 'start';
  return {
    object: gcc(`library${bits}.obj`, '-g library.c'),

    program: gcc(`program${bits}.obj`, 'program.c'),
    library: ld(
      `library${bits}.dll`,
      `--shared -e 0 --out-implib library${bits}.a library.def library${bits}.obj`,
    ),
    static: ld(`static${bits}.exe`, `-e ${start} program${bits}.obj library${bits}.obj`),
    dynamic: ld(`dynamic${bits}.exe`, `-e ${start} program${bits}.obj library${bits}.a`),
  };
}

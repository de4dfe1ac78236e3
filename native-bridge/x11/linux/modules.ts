import { closeSync, openSync, readFileSync, readlinkSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { Binary } from '../../binary/binary';
import type { ModuleEntry } from '../../binary/loaded-binary';
import { BinaryError } from '../../binary/reader';

const MAPPING = /^([\da-f]+)-([\da-f]+) ..(.)(.) ([\da-f]+) (\S+ \d+) +(\/.*|\[vdso\])$/s;
const DELETED = ' (deleted)';
const VDSO = '[vdso]';
const AT_BASE = 7n;

/** The mappings of one file that follow each other from its start. */
interface Run {
  file: string;
  path: string;
  start: bigint;
  end: bigint;
  lastOffset: bigint;
  executable: boolean;
}

/** A file mapped as data, such as a font or a library that a debugger reads, has no part that may run. */
function executableRuns(maps: string): Run[] {
  const runs: Run[] = [];
  const latest = new Map<string, Run>();
  for (const line of maps.split('\n')) {
    const [, start, end, execute, sharing, offsetText, file = '', path] = MAPPING.exec(line) ?? [];
    if (!path || sharing === 's') continue;
    const [from, to, offset] = [BigInt(`0x${start}`), BigInt(`0x${end}`), BigInt(`0x${offsetText}`)];
    let run = latest.get(file);
    // In a small file several segments start in the first page, so offset 0 need not begin a new copy.
    const continues = run?.lastOffset === 0n && run.end === from && (run.executable || execute === 'x');
    if (offset === 0n && !continues) {
      run = {
        file,
        path: path.replaceAll('\\012', '\n'),
        start: from,
        end: to,
        lastOffset: 0n,
        executable: false,
      };
      latest.set(file, run);
      runs.push(run);
    }
    if (!run) continue;
    run.end = to;
    run.lastOffset = offset;
    run.executable ||= execute === 'x';
  }
  return runs.filter(({ executable }) => executable);
}

/** Where the kernel put the loader, from its list of (type, value) words; 0 for a static program. */
function interpreterBase(pid: number): bigint {
  const vector = readFileSync(`/proc/${pid}/auxv`);
  // The first type is a small number, and the first value is never zero.
  const size = vector.length >= 8 && vector.readUInt32LE(4) === 0 ? 8 : 4;
  const word = (at: number): bigint =>
    size === 8 ? vector.readBigUInt64LE(at) : BigInt(vector.readUInt32LE(at));
  for (let at = 0; at + 2 * size <= vector.length; at += 2 * size) {
    if (word(at) === AT_BASE) return word(at + size);
  }
  return 0n;
}

/** The vDSO is in no file. */
function openVdso(pid: number, { start, end }: Run): Binary {
  const bytes = Buffer.alloc(Number(end - start));
  try {
    const memory = openSync(`/proc/${pid}/mem`, 'r');
    try {
      readSync(memory, bytes, 0, bytes.length, start);
    } finally {
      closeSync(memory);
    }
  } catch (cause) {
    throw new BinaryError(`The vDSO of process ${pid} cannot be read without the right to debug it.`, {
      cause,
    });
  }
  return Binary.fromBytes(bytes, VDSO);
}

/** A module's file is opened at first use, which may be long after it was listed. */
function wasDeletedSince(pid: number, { start, file }: Run): boolean {
  try {
    const runs = executableRuns(readFileSync(`/proc/${pid}/maps`, 'utf8'));
    return runs.some((run) => run.start === start && run.file === file && run.path.endsWith(DELETED));
  } catch {
    // Once the process has ended, the file at the path is all there is to go by.
    return false;
  }
}

function entryOf(pid: number, run: Run, role: ModuleEntry['role']): ModuleEntry {
  const isDeleted = run.path.endsWith(DELETED);
  const path = isDeleted ? run.path.slice(0, -DELETED.length) : run.path;
  const open = (): Binary => {
    if (role === 'vdso') return openVdso(pid, run);
    if (!isDeleted && !wasDeletedSince(pid, run)) return Binary.open(path);
    if (role === 'main') return Binary.open(`/proc/${pid}/exe`);
    // Whatever is at the path now is another file, with other addresses.
    throw new BinaryError(`${path} was deleted or replaced after it was loaded.`);
  };
  return { name: basename(path), path, base: run.start, size: Number(run.end - run.start), role, open };
}

/** A Linux process's modules: the program, its loader, then the rest from the top of memory down, as they load. */
export function listLinuxModules(pid: number): ModuleEntry[] {
  try {
    const runs = executableRuns(readFileSync(`/proc/${pid}/maps`, 'utf8'));
    if (runs.length === 0) return [];
    const program = readlinkSync(`/proc/${pid}/exe`);
    const loaderBase = interpreterBase(pid);
    const main = runs.find(({ path }) => path === program);
    const loader = runs.find(({ start }) => start === loaderBase);
    const others = runs.filter((run) => run !== main && run !== loader).reverse();
    return [
      ...(main ? [entryOf(pid, main, 'main')] : []),
      ...(loader ? [entryOf(pid, loader, 'interpreter')] : []),
      ...others.map((run) => entryOf(pid, run, run.path === VDSO ? 'vdso' : undefined)),
    ];
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ESRCH') return [];
    if (code !== 'EACCES' && code !== 'EPERM') throw cause;
    throw new Error(`The modules of process ${pid} cannot be listed: it is another user's, or protected.`, {
      cause,
    });
  }
}

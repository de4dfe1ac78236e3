import { Binary, type Location } from './binary';
import { holds, type Region } from './facts';
import { BinaryError } from './reader';

/** One line of a process's module list. */
export interface ModuleEntry {
  name: string;
  path: string;
  base: bigint;
  size: number;
  /** Where no entry of a list has a role, the first is the main executable, as on Windows. */
  role?: 'main' | 'interpreter' | 'vdso';
  /** For a module whose contents are not, or no longer, at `path`. Throws a `BinaryError` if they are lost. */
  open?: () => Binary;
}

const PAGE_SIZE = 4096n;
let lastId = 0;

/** A binary in a process. Its addresses are those in the process; `binary` has them as linked. */
export class LoadedBinary {
  /** Never given out again, even if the same file comes back at the same address. */
  readonly id = ++lastId;
  readonly name: string;
  readonly path: string;
  readonly base: bigint;
  readonly size: number;
  readonly isMainExecutable: boolean;
  readonly isInterpreter: boolean;
  readonly isVdso: boolean;
  readonly #open: () => Binary;
  #opened: Binary | BinaryError | undefined;

  constructor({ name, path, base, size, role, open }: ModuleEntry) {
    this.name = name;
    this.path = path;
    this.base = base;
    this.size = size;
    this.isMainExecutable = role === 'main';
    this.isInterpreter = role === 'interpreter';
    this.isVdso = role === 'vdso';
    this.#open = open ?? ((): Binary => Binary.open(path));
  }

  /** Null if the file cannot be read; `problem` then says why. */
  get binary(): Binary | null {
    const opened = this.#tryOpen();
    return opened instanceof Binary ? opened : null;
  }

  get problem(): string | null {
    const opened = this.#tryOpen();
    return opened instanceof Binary ? null : opened.message;
  }

  /** What was added to each link-time address. It may be negative, and is null without `binary`. */
  get loadOffset(): bigint | null {
    const low = this.binary?.lowAddress ?? null;
    return low === null ? null : this.base - (low - (low % PAGE_SIZE));
  }

  get entry(): bigint | null {
    return this.#moved(this.binary?.entry);
  }

  get lowAddress(): bigint {
    return this.#moved(this.binary?.lowAddress) ?? this.base;
  }

  get highAddress(): bigint {
    return this.#moved(this.binary?.highAddress) ?? this.base + BigInt(this.size) - 1n;
  }

  get regions(): Region[] {
    const { binary, loadOffset } = this;
    if (!binary || loadOffset === null) return [{ address: this.base, size: this.size }];
    return binary.regions.map(({ address, size }) => ({ address: address + loadOffset, size }));
  }

  contains(address: bigint): boolean {
    return address >= this.base && this.regions.some((region) => holds(region, address));
  }

  /** The section and nearest symbol at an address in the process, moved to where they are there. */
  resolve(address: bigint): Location | null {
    const { binary, loadOffset } = this;
    if (!binary || loadOffset === null) {
      return this.contains(address)
        ? { section: null, symbol: null, offset: Number(address - this.base) }
        : null;
    }
    const found = binary.resolve(address - loadOffset);
    const move = <Part extends Region>(part: Part | null): Part | null =>
      part && { ...part, address: part.address + loadOffset };
    return found && { ...found, section: move(found.section), symbol: move(found.symbol) };
  }

  #moved(address: bigint | null = null): bigint | null {
    const { loadOffset } = this;
    return address === null || loadOffset === null ? null : address + loadOffset;
  }

  #tryOpen(): Binary | BinaryError {
    try {
      this.#opened ??= this.#open();
    } catch (error) {
      if (!(error instanceof BinaryError)) throw error;
      this.#opened = error;
    }
    return this.#opened;
  }
}

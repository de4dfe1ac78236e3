import type { ModuleEntry } from '../native-bridge/binary/loaded-binary';
import { requireType, wholeNumber, word } from './arguments';
import type { Process } from './process';

/** A program or library in a process, as it was when it was listed. */
export class Module {
  readonly name: string;
  readonly path: string;
  readonly base: bigint;
  readonly size: number;

  constructor(
    readonly process: Process,
    { name, path, base, size }: Pick<ModuleEntry, 'name' | 'path' | 'base' | 'size'>,
  ) {
    requireType('name', name, 'string');
    requireType('path', path, 'string');
    this.name = name;
    this.path = path;
    this.base = word('base', base);
    this.size = wholeNumber('size', size, 0, Number.MAX_SAFE_INTEGER);
  }

  /** From `base` up to, but not including, `base + size`. */
  contains(address: bigint | number): boolean {
    const offset = word('address', address) - this.base;
    return offset >= 0n && offset < this.size;
  }

  /** -1, 0 or 1 as its base is below, at or above the other's base, or the address. */
  compare(other: Module | bigint | number): number {
    return Math.sign(Number(this.base - (other instanceof Module ? other.base : word('address', other))));
  }

  /** The same process, base and size. Names are not compared. */
  equals(other: Module | null | undefined): boolean {
    return (
      other instanceof Module &&
      this.base === other.base &&
      this.size === other.size &&
      this.process.equals(other.process)
    );
  }

  toString(): string {
    return `${this.name} at 0x${this.base.toString(16)}`;
  }

  /** JSON has no bigint. */
  toJSON(): { name: string; path: string; base: string; size: number } {
    return { name: this.name, path: this.path, base: `0x${this.base.toString(16)}`, size: this.size };
  }
}

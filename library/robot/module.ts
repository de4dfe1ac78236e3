import { callable, invalidArguments, requireType } from './convention';
import { Process } from './process';

/** What modules and segments share: a range of addresses, ordered by its start. */
abstract class AddressRange<Other> {
  protected abstract range(): [base: number, size: number];

  contains(address: number): boolean {
    requireType('number', address);
    const [base, size] = this.range();
    return address >= base && address < base + size;
  }

  lt(other: Other | number): boolean {
    return this.#distanceFrom(other) < 0;
  }

  gt(other: Other | number): boolean {
    return this.#distanceFrom(other) > 0;
  }

  le(other: Other | number): boolean {
    return this.#distanceFrom(other) <= 0;
  }

  ge(other: Other | number): boolean {
    return this.#distanceFrom(other) >= 0;
  }

  abstract eq(other: Other): boolean;

  ne(other: Other): boolean {
    return !this.eq(other);
  }

  #distanceFrom(other: Other | number): number {
    if (typeof other === 'number') return this.range()[0] - other;
    if (other instanceof AddressRange && other.constructor === this.constructor)
      return this.range()[0] - other.range()[0];
    throw invalidArguments('an address, or an object of the same type');
  }
}

/** Only macOS has them, so none is ever listed. */
class RobotSegment extends AddressRange<RobotSegment> {
  valid = false;
  name = '';
  base = 0;
  size = 0;

  eq(other: RobotSegment): boolean {
    if (!(other instanceof RobotSegment)) throw invalidArguments('a Segment');
    return (['valid', 'name', 'base', 'size'] as const).every((key) => this[key] === other[key]);
  }

  clone(): RobotSegment {
    return Object.assign(new RobotSegment(), this);
  }

  protected range(): [number, number] {
    return [this.base, this.size];
  }
}

type Parts = [process: Process, name: string, path: string, base: number, size: number];

class RobotModule extends AddressRange<RobotModule> {
  static readonly Segment = callable(RobotSegment);

  readonly #isValid: boolean;
  readonly #parts: Parts;

  constructor(...args: [] | [module: RobotModule] | Parts) {
    super();
    const [first] = args;
    if (first instanceof RobotModule) {
      [this.#isValid, this.#parts] = [first.#isValid, first.#parts];
      return;
    }
    this.#isValid = first !== undefined;
    this.#parts = this.#isValid ? (args as Parts) : [Process(), '', '', 0, 0];
    const [process, name, path, base, size] = this.#parts;
    if (!(process instanceof Process)) throw invalidArguments('a Process as the first argument');
    requireType('string', name, path);
    requireType('number', base, size);
  }

  isValid(): boolean {
    return this.#isValid;
  }

  getProcess(): Process {
    return this.#parts[0];
  }

  getName(): string {
    return this.#parts[1];
  }

  getPath(): string {
    return this.#parts[2];
  }

  getBase(): number {
    return this.#parts[3];
  }

  getSize(): number {
    return this.#parts[4];
  }

  getSegments(): RobotSegment[] {
    return [];
  }

  eq(other: Module): boolean {
    if (!(other instanceof RobotModule)) throw invalidArguments('a Module');
    return (
      this.isValid() === other.isValid() &&
      this.getBase() === other.getBase() &&
      this.getSize() === other.getSize() &&
      this.getProcess().eq(other.getProcess())
    );
  }

  clone(): Module {
    return Module(this);
  }

  protected range(): [number, number] {
    return [this.getBase(), this.getSize()];
  }
}

export type Module = RobotModule;
export const Module = callable(RobotModule);

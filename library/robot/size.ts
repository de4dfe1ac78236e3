import { callable, readPair } from './convention';
import { Point } from './point';

export interface SizeLike {
  w: number;
  h: number;
}

export type SizeArguments = [] | [size: SizeLike] | [both: number] | [w: number, h: number];

class RobotSize {
  w: number;
  h: number;

  constructor(...size: SizeArguments) {
    [this.w, this.h] = readPair(size, ['w', 'h']);
  }

  static normalize(...size: SizeArguments): SizeLike {
    return { ...new RobotSize(...size) };
  }

  isZero(): boolean {
    return this.eq(0);
  }

  isEmpty(): boolean {
    return this.w === 0 || this.h === 0;
  }

  toPoint(): Point {
    return Point(this.w, this.h);
  }

  add(...size: SizeArguments): Size {
    const { w, h } = Size(...size);
    return Size(this.w + w, this.h + h);
  }

  sub(...size: SizeArguments): Size {
    const { w, h } = Size(...size);
    return this.add(-w, -h);
  }

  eq(...size: SizeArguments): boolean {
    const { w, h } = Size(...size);
    return this.w === w && this.h === h;
  }

  ne(...size: SizeArguments): boolean {
    return !this.eq(...size);
  }

  clone(): Size {
    return Size(this);
  }

  toString(): string {
    return `[${this.w}, ${this.h}]`;
  }
}

export type Size = RobotSize;
export const Size = callable(RobotSize);

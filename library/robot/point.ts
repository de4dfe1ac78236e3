import { callable, readPair } from './convention';
import { Size } from './size';

export interface PointLike {
  x: number;
  y: number;
}

export type PointArguments = [] | [point: PointLike] | [both: number] | [x: number, y: number];

class RobotPoint {
  x: number;
  y: number;

  constructor(...point: PointArguments) {
    [this.x, this.y] = readPair(point, ['x', 'y']);
  }

  static normalize(...point: PointArguments): PointLike {
    return { ...new RobotPoint(...point) };
  }

  isZero(): boolean {
    return this.eq(0);
  }

  toSize(): Size {
    return Size(this.x, this.y);
  }

  add(...point: PointArguments): Point {
    const { x, y } = Point(...point);
    return Point(this.x + x, this.y + y);
  }

  sub(...point: PointArguments): Point {
    return this.add(Point(...point).neg());
  }

  neg(): Point {
    return Point(0 - this.x, 0 - this.y);
  }

  eq(...point: PointArguments): boolean {
    const { x, y } = Point(...point);
    return this.x === x && this.y === y;
  }

  ne(...point: PointArguments): boolean {
    return !this.eq(...point);
  }

  clone(): Point {
    return Point(this);
  }

  toString(): string {
    return `[${this.x}, ${this.y}]`;
  }
}

export type Point = RobotPoint;
export const Point = callable(RobotPoint);

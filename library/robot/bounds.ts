import { callable, hasNumbers, invalidArguments, readPair, requireType } from './convention';
import { Point, type PointArguments, type PointLike } from './point';
import { Size, type SizeArguments, type SizeLike } from './size';

export type BoundsLike = PointLike & SizeLike;

export interface Edges {
  l: number;
  t: number;
  r: number;
  b: number;
}

export type BoundsArguments =
  | []
  | [bounds: BoundsLike | Edges]
  | [all: number]
  | [position: number, size: number]
  | [point: PointLike, size: SizeLike]
  | [x: number, y: number, w: number, h: number];

/** A last argument of false makes touching edges not count. */
type WithInclusive<Arguments extends unknown[]> = Arguments | [...Arguments, inclusive: boolean];

function readBounds([first, second, w, h]: readonly unknown[]): BoundsLike {
  if (first === undefined) return readBounds([0]);
  if (typeof first === 'number') {
    if (typeof second !== 'number') return readBounds([first, first]);
    if (typeof w === 'number' && typeof h === 'number') return { x: first, y: second, w, h };
    return { x: first, y: first, w: second, h: second };
  }
  if (hasNumbers(first, 'x', 'y')) {
    const size: unknown = [first, second].find((value) => hasNumbers(value, 'w', 'h'));
    if (hasNumbers(size, 'w', 'h')) return { x: first.x, y: first.y, w: size.w, h: size.h };
  }
  if (hasNumbers(first, 'l', 't', 'r', 'b'))
    return { x: first.l, y: first.t, w: first.r - first.l, h: first.b - first.t };
  throw invalidArguments('numbers, { x, y, w, h }, { l, t, r, b }, or a point and a size');
}

/** The edges in order, also where a width or height is negative. */
function edgesOf({ x, y, w, h }: BoundsLike): Edges {
  return { l: Math.min(x, x + w), t: Math.min(y, y + h), r: Math.max(x, x + w), b: Math.max(y, y + h) };
}

function hasNoSize({ w, h }: SizeLike): boolean {
  return w === 0 && h === 0;
}

function gapsHold(gaps: number[], args: readonly unknown[]): boolean {
  return args.at(-1) === false ? Math.min(...gaps) > 0 : Math.min(...gaps) >= 0;
}

function encloses(outer: BoundsLike, inner: BoundsLike, args: readonly unknown[]): boolean {
  const [a, b] = [edgesOf(outer), edgesOf(inner)];
  return gapsHold([b.l - a.l, b.t - a.t, a.r - b.r, a.b - b.b], args);
}

class RobotBounds {
  x = 0;
  y = 0;
  w = 0;
  h = 0;

  constructor(...bounds: BoundsArguments) {
    Object.assign(this, readBounds(bounds));
  }

  static normalize(...bounds: BoundsArguments): BoundsLike {
    return readBounds(bounds);
  }

  isZero(): boolean {
    return this.eq(0);
  }

  isEmpty(): boolean {
    return this.getSize().isEmpty();
  }

  isValid(): boolean {
    return Math.min(this.w, this.h) > 0;
  }

  getLeft(): number {
    return this.x;
  }

  getTop(): number {
    return this.y;
  }

  getRight(): number {
    return this.x + this.w;
  }

  getBottom(): number {
    return this.y + this.h;
  }

  /** Moves the bounds, keeping the width. */
  setLeft(left: number): void {
    requireType('number', left);
    this.x = left;
  }

  setTop(top: number): void {
    requireType('number', top);
    this.y = top;
  }

  /** Changes the width, keeping the left edge. */
  setRight(right: number): void {
    requireType('number', right);
    this.w = right - this.x;
  }

  setBottom(bottom: number): void {
    requireType('number', bottom);
    this.h = bottom - this.y;
  }

  getLTRB(): Edges {
    return { l: this.x, t: this.y, r: this.getRight(), b: this.getBottom() };
  }

  setLTRB(l: number, t: number, r: number, b: number): void {
    requireType('number', l, t, r, b);
    Object.assign(this, readBounds([{ l, t, r, b }]));
  }

  /** Makes a negative width or height positive, over the same area. */
  normalize(): void {
    Object.assign(this, readBounds([edgesOf(this)]));
  }

  containsP(...args: WithInclusive<PointArguments>): boolean {
    const [x, y] = readPair(args, ['x', 'y']);
    return encloses(this, { x, y, w: 0, h: 0 }, args);
  }

  containsB(...args: WithInclusive<BoundsArguments>): boolean {
    const other = readBounds(args);
    return !hasNoSize(this) && !hasNoSize(other) && encloses(this, other, args);
  }

  intersects(...args: WithInclusive<BoundsArguments>): boolean {
    const other = readBounds(args);
    const [a, b] = [edgesOf(this), edgesOf(other)];
    return (
      !hasNoSize(this) && !hasNoSize(other) && gapsHold([b.r - a.l, b.b - a.t, a.r - b.l, a.b - b.t], args)
    );
  }

  getPoint(): Point {
    return Point(this);
  }

  setPoint(...point: PointArguments): void {
    Object.assign(this, Point.normalize(...point));
  }

  getSize(): Size {
    return Size(this);
  }

  setSize(...size: SizeArguments): void {
    Object.assign(this, Size.normalize(...size));
  }

  getCenter(): Point {
    return this.getPoint().add(Math.trunc(this.w / 2), Math.trunc(this.h / 2));
  }

  unite(...bounds: BoundsArguments): Bounds {
    const other = readBounds(bounds);
    const [a, b] = [edgesOf(this), edgesOf(other)];
    if (hasNoSize(this)) return Bounds(b);
    if (hasNoSize(other)) return Bounds(a);
    return Bounds({
      l: Math.min(a.l, b.l),
      t: Math.min(a.t, b.t),
      r: Math.max(a.r, b.r),
      b: Math.max(a.b, b.b),
    });
  }

  intersect(...bounds: BoundsArguments): Bounds {
    const other = readBounds(bounds);
    if (!this.intersects(other)) return Bounds();
    const [a, b] = [edgesOf(this), edgesOf(other)];
    return Bounds({
      l: Math.max(a.l, b.l),
      t: Math.max(a.t, b.t),
      r: Math.min(a.r, b.r),
      b: Math.min(a.b, b.b),
    });
  }

  eq(...bounds: BoundsArguments): boolean {
    const other = readBounds(bounds);
    return this.getPoint().eq(other) && this.getSize().eq(other);
  }

  ne(...bounds: BoundsArguments): boolean {
    return !this.eq(...bounds);
  }

  clone(): Bounds {
    return Bounds(this);
  }

  toString(): string {
    return `[${this.x}, ${this.y}, ${this.w}, ${this.h}]`;
  }
}

export type Bounds = RobotBounds;
export const Bounds = callable(RobotBounds);

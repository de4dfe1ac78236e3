import { Window as Target, type Rect, type Space } from '../index';
import { Bounds, type BoundsArguments, type BoundsLike } from './bounds';
import { callable, hasNumbers, invalidArguments, requireType, wholeNameFilter } from './convention';
import { Point, type PointArguments } from './point';
import { Process } from './process';
import { quietly } from './quietly';

function toBounds({ x, y, width, height }: Rect): Bounds {
  return Bounds(x, y, width, height);
}

function toRect(args: BoundsArguments): Rect {
  const { x, y, w, h } = Bounds(...args);
  return { x: Math.min(x, x + w), y: Math.min(y, y + h), width: Math.abs(w), height: Math.abs(h) };
}

class RobotWindow {
  #target: Target | null = null;

  constructor(source: number | RobotWindow = 0) {
    if (source instanceof RobotWindow) this.#target = source.#target;
    else this.setHandle(source);
  }

  static getList(title?: string): Window[] {
    return Target.findAll({ title: wholeNameFilter(title) }).map(({ handle }) => Window(handle));
  }

  static getActive(): Window {
    return Window(Target.active?.handle);
  }

  static setActive(window: Window): void {
    if (!(window instanceof RobotWindow)) throw invalidArguments('a Window');
    window.#act((target) => target.activate());
  }

  /** Only macOS asks for a permission. */
  static isAxEnabled(options = false): boolean {
    requireType('boolean', options);
    return true;
  }

  isValid(): boolean {
    return this.#target?.exists ?? false;
  }

  close(): void {
    this.#act((target) => target.close());
  }

  isTopMost(): boolean {
    return this.#target?.isTopmost ?? false;
  }

  isBorderless(): boolean {
    return this.#target?.isBorderless ?? false;
  }

  isMinimized(): boolean {
    return this.#target?.isMinimized ?? false;
  }

  isMaximized(): boolean {
    return this.#target?.isMaximized ?? false;
  }

  setTopMost(state: boolean): void {
    requireType('boolean', state);
    this.#act((target) => target.setTopmost(state));
  }

  setBorderless(state: boolean): void {
    requireType('boolean', state);
    this.#act((target) => target.setBorderless(state));
  }

  setMinimized(state: boolean): void {
    requireType('boolean', state);
    if (state !== this.isMinimized())
      this.#act((target) => (state ? target.minimize() : target.unminimize()));
  }

  setMaximized(state: boolean): void {
    requireType('boolean', state);
    if (state !== this.isMaximized()) this.#act((target) => (state ? target.maximize() : target.restore()));
  }

  getProcess(): Process {
    return Process(this.getPID());
  }

  getPID(): number {
    return this.#target?.pid ?? 0;
  }

  getHandle(): number {
    return this.#target?.handle ?? 0;
  }

  getHandleAx(): number {
    return 0;
  }

  /** 0 selects nothing, and is no failure. */
  setHandle(handle: number): boolean {
    requireType('number', handle);
    const target = Number.isInteger(handle) && handle > 0 && handle < 2 ** 32 ? new Target(handle) : null;
    this.#target = target?.exists ? target : null;
    return handle === 0 || this.#target !== null;
  }

  getTitle(): string {
    return this.#target?.title ?? '';
  }

  setTitle(title: string): void {
    requireType('string', title);
    this.#act((target) => target.setText(title));
  }

  getBounds(): Bounds {
    return this.#target ? toBounds(this.#target.rect) : Bounds();
  }

  getClient(): Bounds {
    return this.#target ? toBounds(this.#target.clientRect) : Bounds();
  }

  setBounds(...bounds: BoundsArguments): void {
    const rect = toRect(bounds);
    this.#act((target) => target.setRect(rect));
  }

  setClient(...bounds: BoundsArguments): void {
    const rect = toRect(bounds);
    this.#act((target) => target.setClientRect(rect));
  }

  mapToClient(bounds: BoundsLike): Bounds;
  mapToClient(...point: PointArguments): Point;
  mapToClient(...args: PointArguments): Point | Bounds {
    return this.#map(args, 'screen', 'client');
  }

  mapToScreen(bounds: BoundsLike): Bounds;
  mapToScreen(...point: PointArguments): Point;
  mapToScreen(...args: PointArguments): Point | Bounds {
    return this.#map(args, 'client', 'screen');
  }

  eq(other: Window | number): boolean {
    if (other instanceof RobotWindow) return this.getHandle() === other.getHandle();
    if (typeof other !== 'number') throw invalidArguments('a Window or a handle');
    return this.getHandle() === other;
  }

  ne(other: Window | number): boolean {
    return !this.eq(other);
  }

  clone(): Window {
    return Window(this);
  }

  #act(action: (target: Target) => void): void {
    quietly(() => this.#target && action(this.#target));
  }

  #map(args: PointArguments, from: Space, to: Space): Point | Bounds {
    const [[first], given] = [args, Point(...args)];
    const point = Point(this.#target?.map(given, from, to) ?? { x: 0, y: 0 });
    if (!hasNumbers(first, 'w', 'h')) return point;
    return this.isValid() ? Bounds(point, first) : Bounds();
  }
}

export type Window = RobotWindow;
export const Window = callable(RobotWindow);

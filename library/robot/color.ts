import { callable, hasNumbers, invalidArguments, requireType } from './convention';

export interface ColorLike {
  r: number;
  g: number;
  b: number;
  a?: number;
}

export type ColorArguments =
  [] | [color: ColorLike] | [argb: number] | [r: number, g: number, b: number, a?: number];

function readColor([first, g, b, a]: readonly unknown[]): Required<ColorLike> {
  if (first === undefined) return readColor([0]);
  if (hasNumbers(first, 'r', 'g', 'b'))
    return readColor([first.r, first.g, first.b, Reflect.get(first, 'a')]);
  if (typeof first !== 'number') throw invalidArguments('numbers or { r, g, b, a }');
  if (typeof g === 'number' && typeof b === 'number')
    return { r: first, g, b, a: typeof a === 'number' ? a : 255 };
  return { r: (first >> 16) & 0xff, g: (first >> 8) & 0xff, b: first & 0xff, a: first >>> 24 };
}

class RobotColor {
  r = 0;
  g = 0;
  b = 0;
  a = 0;

  constructor(...color: ColorArguments) {
    Object.assign(this, readColor(color));
  }

  static normalize(...color: ColorArguments): Required<ColorLike> {
    return readColor(color);
  }

  getARGB(): number {
    return [this.a, this.r, this.g, this.b].reduce((packed, channel) => packed * 256 + (channel & 0xff), 0);
  }

  setARGB(argb: number): void {
    requireType('number', argb);
    Object.assign(this, readColor([argb]));
  }

  eq(...color: ColorArguments): boolean {
    const { r, g, b, a } = readColor(color);
    return this.r === r && this.g === g && this.b === b && this.a === a;
  }

  ne(...color: ColorArguments): boolean {
    return !this.eq(...color);
  }

  clone(): Color {
    return Color(this);
  }

  toString(): string {
    return `[${this.r}, ${this.g}, ${this.b}, ${this.a}]`;
  }
}

export type Color = RobotColor;
export const Color = callable(RobotColor);

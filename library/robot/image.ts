import { isAllowedSize } from '../../native-bridge/image/limits';
import { isChannelOrder } from '../../native-bridge/image/rearrange';
import { Image as Picture } from '../index';
import { Color, type ColorArguments } from './color';
import { callable, invalidArguments, readPair, requireType } from './convention';
import type { PointArguments } from './point';
import type { SizeArguments } from './size';

/** robot-js drops the fraction of a size or position. */
function wholePair(args: readonly unknown[], keys: [string, string]): [number, number] {
  const [first, second] = readPair(args, keys);
  return [Math.trunc(first), Math.trunc(second)];
}

class RobotImage {
  /** The `Image` of the main library that holds the pixels, for PNG files, drawing and capture. */
  readonly picture: Picture;

  constructor(...args: SizeArguments | [image: RobotImage]) {
    const [first] = args;
    this.picture = first instanceof RobotImage ? first.picture.clone() : new Picture();
    if (!(first instanceof RobotImage)) this.#create(args);
  }

  isValid(): boolean {
    return !this.picture.isEmpty;
  }

  /** False, with nothing changed, for a size of zero or past the limit. */
  create(...size: SizeArguments): boolean {
    return this.#create(size);
  }

  destroy(): void {
    this.picture.destroy();
  }

  getWidth(): number {
    return this.picture.width;
  }

  getHeight(): number {
    return this.picture.height;
  }

  getLength(): number {
    return this.picture.data.length;
  }

  getLimit(): number {
    return this.picture.capacity;
  }

  getData(): Uint32Array | null {
    return this.isValid() ? this.picture.data : null;
  }

  getPixel(...point: PointArguments): Color {
    return Color(this.picture.getPixel(...wholePair(point, ['x', 'y'])) ?? 0);
  }

  setPixel(...args: [...PointArguments, color: Color]): void {
    const color = args.at(-1);
    if (!(color instanceof Color)) throw invalidArguments('a Color as the last argument');
    this.picture.setPixel(...wholePair(args, ['x', 'y']), color.getARGB());
  }

  fill(...color: ColorArguments): boolean {
    this.picture.fill(Color(...color).getARGB());
    return this.isValid();
  }

  swap(order: string): boolean {
    requireType('string', order);
    if (!isChannelOrder(order)) return false;
    this.picture.swap(order);
    return this.isValid();
  }

  flip(horizontal: boolean, vertical: boolean): boolean {
    requireType('boolean', horizontal, vertical);
    this.picture.flip(horizontal, vertical);
    return this.isValid();
  }

  eq(image: Image): boolean {
    if (!(image instanceof RobotImage)) throw invalidArguments('an Image');
    return this.picture.equals(image.picture);
  }

  ne(image: Image): boolean {
    return !this.eq(image);
  }

  clone(): Image {
    return Image(this);
  }

  toString(): string {
    return `[${this.getWidth()}x${this.getHeight()} - ${this.getLength()}/${this.getLimit()}]`;
  }

  #create(size: readonly unknown[]): boolean {
    const [width, height] = wholePair(size, ['w', 'h']);
    if (!isAllowedSize(width, height)) return false;
    this.picture.create(width, height);
    return true;
  }
}

export type Image = RobotImage;
export const Image = callable(RobotImage);

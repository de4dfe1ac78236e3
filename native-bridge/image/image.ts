import type { Point, Rect } from '../geometry';
import { bytesOf, readPixels, writePixels } from './convert';
import { copyRect, drawLine, fillRect } from './draw';
import {
  checkLayout,
  formatInfo,
  scanlineOf,
  type Channels,
  type PixelFormat,
  type RawImage,
} from './formats';
import { checkSize } from './limits';
import { decodePng, encodePng } from './png';
import { flipPixels, isChannelOrder, swapChannels } from './rearrange';

const BLACK = 0xff000000;
const NO_PIXELS: Uint32Array = new Uint32Array(0);

export interface CopyOptions {
  /** The part of the source to copy; all of it by default. */
  area?: Rect;
  /** Source pixels of this 0xRRGGBB colour are left out, whatever their alpha. */
  colorKey?: number;
}

function checked(color: number): number {
  // Both signs are allowed, because JavaScript's bit operators give signed results.
  if (color >>> 0 === color || (color | 0) === color) return color;
  throw new RangeError(`A colour is a 32-bit number, 0xAARRGGBB, not ${color}.`);
}

/** A picture in memory. Pixels and colours are packed 0xAARRGGBB numbers with straight alpha. */
export class Image {
  /** How `bytes` is laid out: packed ARGB on a little-endian processor. */
  readonly format: PixelFormat = 'bgra';
  readonly depth: number = 32;
  #width = 0;
  #height = 0;
  #store = NO_PIXELS;
  #data = NO_PIXELS;

  /** An opaque black image, or with no size an empty one. */
  constructor(width = 0, height = 0) {
    if (width !== 0 || height !== 0) this.create(width, height).fill(BLACK);
  }

  static fromRaw(raw: RawImage): Image {
    checkSize(raw.width, raw.height);
    checkLayout(raw);
    return new Image().create(raw.width, raw.height).copyFrom(raw.data, raw.format, raw.scanline);
  }

  static fromPng(bytes: Uint8Array): Image {
    const { width, height, data } = decodePng(bytes);
    return new Image().#adopt(data, width, height);
  }

  get width(): number {
    return this.#width;
  }

  get height(): number {
    return this.#height;
  }

  get isEmpty(): boolean {
    return this.#data.length === 0;
  }

  /** The pixels row by row, as a live view. Ask again after a change of size. */
  get data(): Uint32Array {
    return this.#data;
  }

  /** The same memory as `data`. */
  get bytes(): Uint8Array {
    return bytesOf(this.#data);
  }

  /** How many pixels fit without a new allocation. */
  get capacity(): number {
    return this.#store.length;
  }

  get scanline(): number {
    return this.#width * 4;
  }

  get channelMasks(): Readonly<Channels> {
    return formatInfo(this.format).masks;
  }

  get channelShifts(): Readonly<Channels> {
    return formatInfo(this.format).shifts;
  }

  /** Sets the size. Memory that is large enough is kept as it is; new memory is all zero. */
  create(width: number, height: number): this {
    checkSize(width, height);
    const store = width * height <= this.capacity ? this.#store : new Uint32Array(width * height);
    return this.#adopt(store, width, height);
  }

  destroy(): void {
    this.#adopt(NO_PIXELS, 0, 0);
  }

  /** Changes the canvas without scaling: pixels keep their places, and new ones get `background`. */
  resize(width: number, height: number, background = BLACK): this {
    checked(background);
    const before = this.clone();
    return this.create(width, height).fill(background).drawImage(before, { x: 0, y: 0 });
  }

  clone(): Image {
    return new Image().#adopt(this.#data.slice(), this.#width, this.#height);
  }

  equals(other: Image): boolean {
    return this.#width === other.width && Buffer.compare(this.bytes, other.bytes) === 0;
  }

  contains(x: number, y: number): boolean {
    return x >>> 0 === x && y >>> 0 === y && x < this.#width && y < this.#height;
  }

  /** Null outside the image. */
  getPixel(x: number, y: number): number | null {
    return this.contains(x, y) ? this.#data[y * this.#width + x]! : null;
  }

  /** False, with nothing changed, outside the image. */
  setPixel(x: number, y: number, color: number): boolean {
    checked(color);
    if (!this.contains(x, y)) return false;
    this.#data[y * this.#width + x] = color;
    return true;
  }

  fill(color: number): this {
    this.#data.fill(checked(color));
    return this;
  }

  /** Reorders every pixel's channels: "argb" changes nothing, "abgr" exchanges red and blue. */
  swap(order: string): this {
    if (!isChannelOrder(order))
      throw new RangeError(`A channel order has a, r, g and b once each, unlike "${order}".`);
    swapChannels(this.#data, order);
    return this;
  }

  flip(horizontal: boolean, vertical: boolean): this {
    flipPixels(this.#data, this.#width, horizontal, vertical);
    return this;
  }

  /** Both ends are drawn. Like all drawing, it replaces pixels and is clipped to the image. */
  drawLine(from: Point, to: Point, color: number): this {
    drawLine(this, from, to, checked(color));
    return this;
  }

  fillRect(rect: Rect, color: number): this {
    fillRect(this, rect, checked(color));
    return this;
  }

  drawImage(source: Image, to: Point, { area, colorKey }: CopyOptions = {}): this {
    if (colorKey !== undefined) checked(colorKey);
    copyRect(source, area ?? { x: 0, y: 0, width: source.width, height: source.height }, this, to, colorKey);
    return this;
  }

  /** Replaces the pixels with those of a picture of the same size in any format. */
  copyFrom(data: Uint8Array, format = this.format, scanline = scanlineOf(this.#width, format)): this {
    readPixels(this.#describe(data, format, scanline), this.#data);
    return this;
  }

  /** Writes the pixels into the caller's memory, leaving the padding untouched. */
  copyTo(data: Uint8Array, format = this.format, scanline = scanlineOf(this.#width, format)): void {
    writePixels(this.#data, this.#describe(data, format, scanline));
  }

  /** A copy in another format, with rows padded to a multiple of `alignment` bytes. */
  toRaw(format: PixelFormat, alignment = 1): RawImage {
    const scanline = scanlineOf(this.#width, format, alignment);
    const raw = this.#describe(new Uint8Array(scanline * this.#height), format, scanline);
    writePixels(this.#data, raw);
    return raw;
  }

  toPng(): Uint8Array {
    if (this.isEmpty) throw new RangeError('An empty image cannot be written as a PNG file.');
    return encodePng(this);
  }

  #describe(data: Uint8Array, format: PixelFormat, scanline: number): RawImage {
    return { width: this.#width, height: this.#height, format, scanline, data };
  }

  #adopt(store: Uint32Array, width: number, height: number): this {
    this.#store = store;
    this.#data = store.subarray(0, width * height);
    this.#width = width;
    this.#height = height;
    return this;
  }
}

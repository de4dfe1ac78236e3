// The per-pixel loops, as WebAssembly SIMD. In JavaScript they take 4 to 16 times as long as a memory copy.
import compile from 'watr/compile';

/** Pixels in one batch: few enough that copying them in and out stays within the processor's nearest cache. */
const BATCH = 4096;
const INPUT = 64;
// Each area has room to spare, because a loop reads and writes whole vectors.
const OUTPUT = INPUT + BATCH * 4 + 64;
/** In a byte order: a byte that the input lacks, which becomes 255. */
export const ABSENT = 0x80;

const lanes = (value: number): string => `(v128.const i32x4 ${value} ${value} ${value} ${value})`;
const floats = (value: number): string => `(v128.const f32x4 ${value} ${value} ${value} ${value})`;
const CONSTANT = /\(v128\.const [^)]*\)/g;
const PIXELS = '(local.get $pixels)';
const SPARE = '(local.get $spare)';
const ALPHA = lanes(0xff000000);
const load = (offset = 0): string => `(v128.load offset=${INPUT + offset} (local.get $from))`;
const store = (value: string, offset = 0): string =>
  `(v128.store offset=${OUTPUT + offset} (local.get $to) ${value})`;
const reorder = (value: string): string => `(i8x16.swizzle ${value} (local.get $order))`;

/** Runs `body` over the input, moving on by the two steps each time. */
function kernel(name: string, body: string): string {
  // V8 rebuilds a vector constant at every use, but keeps a loaded value in a register.
  const constants = [...new Set(body.match(CONSTANT))];
  const setUp = constants.map(
    (constant, n) =>
      `(v128.store (i32.const 16) ${constant}) (local.set $constant${n} (v128.load (i32.const 16)))`,
  );
  return `(func (export "${name}") (param $size i32) (param $inputStep i32) (param $outputStep i32)
    (local $from i32) (local $to i32) (local $order v128) (local $absent v128)
    (local $pixels v128) (local $spare v128)
    ${constants.map((_, n) => `(local $constant${n} v128)`).join(' ')} ${setUp.join(' ')}
    (local.set $order (v128.load (i32.const 0)))
    (local.set $absent (i8x16.lt_s (local.get $order) ${lanes(0)}))
    (loop $next
      ${body.replace(CONSTANT, (constant) => `(local.get $constant${constants.indexOf(constant)})`)}
      (local.set $to (i32.add (local.get $to) (local.get $outputStep)))
      (local.set $from (i32.add (local.get $from) (local.get $inputStep)))
      (br_if $next (i32.lt_u (local.get $from) (local.get $size)))))`;
}

function premultiply(): string {
  // With n = channel * alpha + 128, (n + (n >> 8)) >> 8 is the product over 255, rounded.
  const scaled = (channels: string): string => {
    const n = `(i16x8.add (i16x8.mul ${channels} ${SPARE}) ${lanes(0x800080)})`;
    return `(i16x8.add ${n} (i16x8.shr_u ${n} (i32.const 8)))`;
  };
  const blueRed = `(i16x8.shr_u ${scaled(`(v128.and ${PIXELS} ${lanes(0xff00ff)})`)} (i32.const 8))`;
  const greenAlpha = `(v128.and ${scaled(`(i16x8.shr_u (v128.or ${PIXELS} ${ALPHA}) (i32.const 8))`)} ${lanes(0xff00ff00)})`;
  return `(local.set $pixels ${load()})
    (local.set $spare (i8x16.swizzle ${PIXELS} (v128.const i16x8 0x8003 0x8003 0x8007 0x8007 0x800b 0x800b 0x800f 0x800f)))
    ${store(reorder(`(v128.or ${blueRed} ${greenAlpha})`))}`;
}

function unpremultiply(): string {
  const channel = (shift: number): string => {
    const value = `(f32x4.convert_i32x4_s (v128.and (i32x4.shr_u ${PIXELS} (i32.const ${shift})) ${lanes(255)}))`;
    // Adding 2^23 to a float leaves it, rounded, in the low bits.
    return `(i32x4.shl (f32x4.add (f32x4.mul ${value} ${SPARE}) ${floats(2 ** 23)}) (i32.const ${shift}))`;
  };
  const alphaBytes = `(i8x16.swizzle ${PIXELS} (v128.const i32x4 0x03030303 0x07070707 0x0b0b0b0b 0x0f0f0f0f))`;
  const alpha = `(f32x4.convert_i32x4_s (i32x4.max_s (i32x4.shr_u ${PIXELS} (i32.const 24)) ${lanes(1)}))`;
  // No channel may exceed its alpha, or the result would not fit a byte.
  return `(local.set $pixels ${reorder(load())})
    (local.set $pixels (i8x16.min_u ${PIXELS} ${alphaBytes}))
    (local.set $spare (f32x4.div ${floats(255)} ${alpha}))
    ${store(`(v128.bitselect ${PIXELS} (v128.or ${channel(0)} (v128.or ${channel(8)} ${channel(16)})) ${ALPHA})`)}`;
}

/** A bit is set when the pixel's Rec. 601 brightness, out of 65,536, is at least half. */
function packBits(): string {
  const fourBits = (offset: number): string => `
    (local.set $pixels (i8x16.swizzle ${load(offset)} (v128.const i32x4 0x0f0e0d0c 0x0b0a0908 0x07060504 0x03020100)))
    (i32x4.bitmask (i32x4.shl (i32x4.add
      (i32x4.dot_i16x8_s (v128.and ${PIXELS} ${lanes(0xff00ff)}) ${lanes((77 << 16) | 29)})
      (i32x4.dot_i16x8_s (i16x8.shr_u ${PIXELS} (i32.const 8)) ${lanes(150)})) (i32.const 16)))`;
  return `(i32.store8 offset=${OUTPUT} (local.get $to)
    (i32.or (i32.shl (block (result i32) ${fourBits(0)}) (i32.const 4)) (block (result i32) ${fourBits(16)})))`;
}

/** One byte for each pixel: its Rec. 601 brightness. */
function lightness(): string {
  const sums = `(i32x4.add
    (i32x4.dot_i16x8_s (v128.and ${PIXELS} ${lanes(0xff00ff)}) ${lanes((77 << 16) | 29)})
    (i32x4.dot_i16x8_s (i16x8.shr_u ${PIXELS} (i32.const 8)) ${lanes(150)}))`;
  return `(local.set $pixels ${load()}) ${store(`(i8x16.swizzle ${sums} ${lanes(0x0d090501)})`)}`;
}

function unpackBits(): string {
  const pixelsOf = (bits: string): string =>
    `(v128.or ${ALPHA} (i32x4.gt_s (v128.and ${PIXELS} (v128.const i32x4 ${bits})) ${lanes(0)}))`;
  return `(local.set $pixels (v128.load8_splat offset=${INPUT} (local.get $from)))
    ${store(pixelsOf('128 64 32 16'))} ${store(pixelsOf('8 4 2 1'), 16)}`;
}

const BODIES = {
  reorder: (): string => store(`(v128.or ${reorder(load())} (local.get $absent))`),
  premultiply,
  unpremultiply,
  lightness,
  packBits,
  unpackBits,
};

export interface Conversion {
  kernel: keyof typeof BODIES;
  /** Bits a pixel. */
  inputDepth: number;
  outputDepth: number;
  /** For each byte of an output pixel, the byte of the input pixel that it comes from. */
  order: number[];
}

type Kernels = Record<keyof typeof BODIES, (size: number, inputStep: number, outputStep: number) => void> & {
  memory: WebAssembly.Memory;
};

let compiled: Kernels | undefined;

function kernels(): Kernels {
  if (compiled) return compiled;
  const functions = Object.entries(BODIES).map(([name, body]) => kernel(name, body()));
  const code = new Uint8Array(compile(`(module (memory (export "memory") 1) ${functions.join('\n')})`));
  return (compiled = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as Kernels);
}

export type Converter = (input: Uint8Array, output: Uint8Array, pixelCount: number) => void;

/** Good until the next is made, since all share one memory. Input and output may be the same bytes. */
export function converter({ kernel: name, inputDepth, outputDepth, order }: Conversion): Converter {
  const { memory, [name]: run } = kernels();
  const scratch = new Uint8Array(memory.buffer);
  scratch.set([0, 1, 2, 3].flatMap((pixel) => order.map((byte) => byte + (pixel * inputDepth) / 8)));
  const perStep = Math.min(inputDepth, outputDepth) === 1 ? 8 : 4;
  const [inputStep, outputStep] = [(perStep * inputDepth) / 8, (perStep * outputDepth) / 8];
  return (input, output, pixelCount) => {
    for (let done = 0; done < pixelCount; done += BATCH) {
      const count = Math.min(BATCH, pixelCount - done);
      const [start, size] = [(done * inputDepth) / 8, Math.ceil((count * inputDepth) / 8)];
      scratch.set(input.subarray(start, start + size), INPUT);
      // The unused bits of a bitmap's last byte come from here.
      if (count % 8 !== 0) scratch.fill(0, INPUT + size, INPUT + size + 32);
      run(size, inputStep, outputStep);
      output.set(
        scratch.subarray(OUTPUT, OUTPUT + Math.ceil((count * outputDepth) / 8)),
        (done * outputDepth) / 8,
      );
    }
  };
}

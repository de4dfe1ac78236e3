import { randomFillSync } from 'node:crypto';
import { Bench } from 'tinybench';
import { PIXEL_FORMATS } from '../../native-bridge/image/formats';
import { Image } from '../../native-bridge/image/image';
import { ratio, type Measurement } from './measurement';

/** Times each operation on a 4K image. The best round counts, since a busy machine only ever adds time. */
export function benchImage(): Measurement[] {
  const [noise, image] = [new Image(3840, 2160), new Image(3840, 2160)];
  // Random alpha keeps the premultiplied formats off their short cut for opaque pixels.
  randomFillSync(noise.data);
  const bench = new Bench({ time: 0, iterations: 15, warmupTime: 0, warmupIterations: 2, throws: true });
  const add = (name: string, work: () => unknown): unknown => bench.add(name, work, { async: false });
  add('memory copy', () => image.data.set(noise.data));
  add('fill', () => image.fill(0xff336699));
  for (const order of ['abgr', 'bgra', 'grab']) add(`swap ${order}`, () => image.swap(order));
  add('flip horizontally', () => image.flip(true, false));
  add('flip vertically', () => image.flip(false, true));
  add('flip both ways', () => image.flip(true, true));
  for (const format of PIXEL_FORMATS) {
    const { data } = noise.toRaw(format);
    add(`convert to ${format}`, () => noise.copyTo(data, format));
    add(`convert from ${format}`, () => image.copyFrom(data, format));
  }
  const times = bench.runSync().map(({ name, result }) => {
    if (result.state !== 'completed') throw new Error(`The benchmark "${name}" did not finish.`);
    return { name, milliseconds: result.latency.min };
  });
  const copy = times[0]!.milliseconds;
  return times.slice(1).map(({ name, milliseconds }) => ratio(`${name}, to a copy`, milliseconds, copy, 4));
}

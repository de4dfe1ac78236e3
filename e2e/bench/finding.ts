// How often a picture is found, refused and mistaken on real screenshots, and what a search costs.
import { containsPoint, middleOf, type Rect } from '../../native-bridge/geometry';
import { findPattern } from '../../native-bridge/image/find/find';
import { greyOf } from '../../native-bridge/image/find/grey';
import { patternOf } from '../../native-bridge/image/find/pattern';
import { areaAround, cutOut, thingsIn } from '../../native-bridge/image/find/things';
import { Image } from '../../native-bridge/image/image';
import { takeShots, type Shot } from '../pictures/shots';
import { onDesktop, type Measurement } from './measurement';

/** A picture of each caption, cut as the recorder cuts it. */
function picturesOf({ image, buttons }: Shot) {
  const scene = greyOf(image);
  const things = thingsIn(scene).sort((a, b) => b.width - a.width);
  return Object.entries(buttons).map(([caption, rect]) => {
    const thing = things.find((one) => one.width < rect.width && containsPoint(rect, middleOf(one)));
    return { caption, pattern: thing && patternOf(cutOut(scene, areaAround(scene, thing))) };
  });
}

function without(image: Image, rect: Rect) {
  return greyOf(image.clone().fillRect(rect, image.getPixel(rect.x - 1, rect.y - 1) ?? 0));
}

/** Each picture is also looked for with its own button painted out, where only a look-alike can be found. */
function tally(name: string, pairs: [Shot, Shot][], mostRefused: number): Measurement[] {
  let [searches, refused] = [0, 0];
  const wrong: string[] = [];
  for (const [from, to] of pairs) {
    const scene = greyOf(to.image);
    for (const { caption, pattern } of picturesOf(from)) {
      const button = to.buttons[caption];
      if (!button) continue;
      const found = pattern ? findPattern(pattern, scene) : [];
      const instead = pattern ? findPattern(pattern, without(to.image, button)) : [];
      const isRight = found.length === 1 && containsPoint(button, middleOf(found[0]!.rect));
      searches++;
      if (found.length !== 1) refused++;
      if (instead.length === 1 || (found.length === 1 && (!isRight || to.look === 'disabled')))
        wrong.push(`"${caption}" from ${from.scale} to ${to.scale}`);
    }
  }
  if (searches === 0) return [];
  const detail = `${searches - refused} of ${searches} found`;
  return [
    { name: `${name}, refused`, value: (100 * refused) / searches, unit: '%', goal: mostRefused, detail },
    { name: `${name}, wrong`, value: wrong.length, unit: '', goal: 0, detail: wrong.slice(0, 5).join(', ') },
  ];
}

/** The best round counts, since a busy machine only ever adds time. */
function processorTime(work: () => unknown) {
  const rounds = Array.from({ length: 15 }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return Math.min(...rounds);
}

/** A full HD window that is filled with captions, of which one only is the picture's. */
function timings(shots: Shot[]): Measurement[] {
  const [small, large] = [1, 1.5].map((scale) => shots.find((shot) => shot.scale === scale)!);
  const { x, y } = middleOf(small!.buttons.Save!);
  const picture = cutOut(greyOf(small!.image), { x: x - 20, y: y - 10, width: 40, height: 20 });
  const sizes = { 'at its own size': small!, 'at 150%': large! };
  return Object.entries(sizes).map(([size, { image, buttons }]): Measurement => {
    const [window, tile] = [new Image(1920, 1080), image.clone().fillRect(buttons.Save!, 0xffd9d9d9)];
    for (let top = 0; top < window.height; top += image.height)
      for (let left = 0; left < window.width; left += image.width)
        window.drawImage(tile, { x: left, y: top });
    window.drawImage(image, { x: 0, y: 0 });
    const value = processorTime(() => {
      if (findPattern(patternOf(picture)!, greyOf(window)).length !== 1) throw new Error('It was not found.');
    });
    return { name: `40×20 pixels in 1920×1080, ${size}`, value, unit: 'ms', goal: 50 };
  });
}

function measureFinding(shots: Shot[]): Measurement[] {
  const rates = [...new Set(shots.map(({ program }) => program))].flatMap((program) => {
    const own = shots.filter((shot) => shot.program === program);
    const pairs = (wanted: (from: Shot, to: Shot) => boolean) =>
      own.flatMap((from) => own.filter((to) => wanted(from, to)).map((to): [Shot, Shot] => [from, to]));
    const usable = (...both: Shot[]) => both.every(({ look }) => look !== 'disabled');
    const isPlain = (...both: Shot[]) => both.every(({ look }) => look === 'normal');
    const sameSize = pairs((from, to) => from.scale === to.scale && usable(from, to));
    // From 100% and to it is the hardest, and the commonest.
    const scaled = pairs((from, to) => (from.scale === 1) !== (to.scale === 1) && isPlain(from, to));
    const lit = pairs((from, to) => from.look === 'active' && from.scale === 1 && to.scale === 2);
    const greyed = pairs((from, to) => from.scale === 1 && isPlain(from) && !usable(to));
    return [
      ...tally(`${program}, same size`, sameSize, 1),
      ...tally(`${program}, other sizes`, [...scaled, ...lit], 25),
      ...tally(`${program}, greyed`, greyed, 100).slice(1),
    ];
  });
  return [...timings(shots), ...rates];
}

export function benchFinding(): Promise<Measurement[]> {
  return onDesktop(async (desktop) => measureFinding(await takeShots(desktop)));
}

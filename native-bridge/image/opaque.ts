import type { Image } from './image';

/** Screens have no alpha channel, and leave anything in its place. */
export function makeOpaque(image: Image): Image {
  const { data } = image;
  for (let at = 0; at < data.length; at++) data[at] = data[at]! | 0xff000000;
  return image;
}

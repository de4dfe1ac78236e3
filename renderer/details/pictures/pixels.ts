import { useEffect, useState } from 'react';
import { relativeTo } from '../../../native-bridge/geometry';
import type { Point, Rect } from '../../../native-bridge/desktop/model';
import { MAGNIFIER_REACH } from '../../../recorder/contract/pictures';
import type { Picture } from '../../../recorder/snapshot/snapshot';
import { showError } from '../../state/toast';
import { PNG_URL, urlOf } from '../../ui/png';

export const MAGNIFIER_SIDE = MAGNIFIER_REACH * 2 + 1;

/** `area` is on the screen as it was. */
async function draw(picture: Picture, area: Rect): Promise<CanvasRenderingContext2D> {
  const image = Object.assign(new Image(), { src: urlOf(picture) });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: area.width, height: area.height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The picture is too large to show.');
  const { x, y } = relativeTo(area, picture.rect);
  context.drawImage(image, x, y);
  return context;
}

/** A part of a picture as a PNG file in base 64. */
export async function cutOut(picture: Picture, area: Rect): Promise<string> {
  return (await draw(picture, area)).canvas.toDataURL().slice(PNG_URL.length);
}

/** Gives what reads the magnifier's square from a picture, once that is decoded. */
export function useSampler(picture: Picture): ((point: Point) => number[]) | null {
  const [decoded, setDecoded] = useState<{ picture: Picture; context: CanvasRenderingContext2D } | null>(
    null,
  );
  useEffect(() => {
    let wanted = true;
    draw(picture, picture.rect).then((context) => wanted && setDecoded({ picture, context }), showError);
    return () => void (wanted = false);
  }, [picture]);
  if (decoded?.picture !== picture) return null;
  return (point) => {
    const { x, y } = relativeTo(picture.rect, point);
    const square = decoded.context.getImageData(
      x - MAGNIFIER_REACH,
      y - MAGNIFIER_REACH,
      MAGNIFIER_SIDE,
      MAGNIFIER_SIDE,
    );
    const bytes = new DataView(square.data.buffer);
    return Array.from({ length: MAGNIFIER_SIDE ** 2 }, (_, index) => bytes.getUint32(index * 4) >>> 8);
  };
}

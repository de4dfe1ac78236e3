const MAX_IMAGE_SIDE = 65_535;
/** 512 MiB of pixels: room for four 8K screens. */
const MAX_IMAGE_PIXELS = 2 ** 27;

export function isAllowedSize(width: number, height: number): boolean {
  const isSide = (side: number): boolean => Number.isInteger(side) && side >= 1 && side <= MAX_IMAGE_SIDE;
  return isSide(width) && isSide(height) && width * height <= MAX_IMAGE_PIXELS;
}

export function checkSize(width: number, height: number): void {
  if (isAllowedSize(width, height)) return;
  throw new RangeError(
    `An image cannot be ${width} by ${height} pixels: each side must be a whole number from 1 to ` +
      `${MAX_IMAGE_SIDE}, with at most ${MAX_IMAGE_PIXELS} pixels in all.`,
  );
}

import { hexWord } from '../../../recorder/contract/hex-word';

/** A decimal or `0x` number of up to 64 bits, in the contract's form; a negative one wraps around. Else null. */
export function parseWord(text: string): string | null {
  const parts = /^(-?)(0x[\da-f]+|\d+)$/i.exec(text.trim());
  if (!parts) return null;
  const size = BigInt(parts[2] ?? 0);
  if (size > (parts[1] ? 2n ** 63n : 2n ** 64n - 1n)) return null;
  return hexWord(parts[1] ? -size : size);
}

export const NOT_A_WORD = 'Give a number of up to 64 bits, such as 42 or 0x2A.';

/** All 32 bits, as styles are usually written. */
export function hex32(value: number): string {
  return `0x${(value >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}

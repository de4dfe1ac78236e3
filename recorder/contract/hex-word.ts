/** An address or another 64-bit value, as the contract carries it. */
export function hexWord(value: bigint): string {
  return `0x${BigInt.asUintN(64, value).toString(16).toUpperCase()}`;
}

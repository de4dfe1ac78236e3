import { countUpTo, holds, type BinarySymbol, type Region } from './facts';

/** Sorts by address and drops what two tables both list. */
export function inAddressOrder(symbols: BinarySymbol[]): BinarySymbol[] {
  symbols.sort((a, b) => (a.address < b.address ? -1 : Number(a.address > b.address)));
  const seenHere = new Set<string>();
  return symbols.filter(({ name, address, size, section }, index) => {
    if (address !== symbols[index - 1]?.address) seenHere.clear();
    const key = `${name}\0${size}\0${section}`;
    return !seenHere.has(key) && seenHere.add(key);
  });
}

/** Of names for one address, prefers one with a size, then one with a type, then `malloc` to `__libc_malloc`. */
function isBetterName(a: BinarySymbol, b: BinarySymbol): boolean {
  const merit = ({ size, kind, name }: BinarySymbol): number =>
    (size > 0 ? 200 : 0) + (kind === 'other' ? 0 : 100) - name.search(/[^_.$]|$/);
  return merit(a) >= merit(b);
}

/** The last symbol at or before an address, and in the same section. */
export function nearestSymbol(
  sorted: readonly BinarySymbol[],
  address: bigint,
  area: Region,
  sectionName?: string,
): BinarySymbol | null {
  let best: BinarySymbol | null = null;
  for (let index = countUpTo(sorted, address) - 1; index >= 0; index--) {
    const symbol = sorted[index]!;
    if (!holds(area, symbol.address) || (best && symbol.address !== best.address)) break;
    if (symbol.kind === 'thread-local' || symbol.section === null) continue;
    if (sectionName !== undefined && symbol.section !== sectionName) continue;
    if (!best || isBetterName(symbol, best)) best = symbol;
  }
  return best;
}

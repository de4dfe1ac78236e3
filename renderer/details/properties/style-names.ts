import type { StyleSet } from '../../../native-bridge/desktop/window-facts';
import { hex } from '../../ui/numbers';

export function hasBits(value: number, bits: number): boolean {
  return (value & bits) >>> 0 === bits;
}

/** The names that add up to the value, as a programmer would write it. Bits without a name come last, in hex. */
export function styleNames({
  value,
  flags,
  choices,
}: Pick<StyleSet, 'value' | 'flags' | 'choices'>): string[] {
  const set = flags.filter((flag) => hasBits(value, flag.value));
  const named = [
    // WS_CAPTION says WS_BORDER and WS_DLGFRAME.
    ...set.filter((flag) => !set.some((other) => other !== flag && hasBits(other.value, flag.value))),
    ...choices.flatMap(({ mask, options }) => options.filter((option) => option.value === (value & mask))),
  ];
  const rest = named.reduce((left, each) => left & ~each.value, value) >>> 0;
  return [...named.map(({ name }) => name), ...(rest === 0 ? [] : [hex(rest)])];
}

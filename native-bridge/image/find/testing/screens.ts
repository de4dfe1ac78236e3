// Screenshots of e2e/programs/tk/orders.tcl and words.tcl.
import { readFileSync } from 'node:fs';
import { Image } from '../../image';

type Name =
  | 'orders'
  /** With "Ann Lee" and a pass phrase typed, and "Order 3" chosen. */
  | 'orders-filled'
  | 'orders-150'
  | 'orders-wine'
  | 'orders-wine-filled'
  | 'buttons-active'
  | 'buttons-disabled';

export function screen(name: Name): Image {
  return Image.fromPng(readFileSync(new URL(`${name}.png`, import.meta.url)));
}

/** In `orders` and `orders-filled`, with the margin that the recorder leaves. */
export const AREAS = {
  customer: { x: 2, y: 6, width: 76, height: 15 },
  name: { x: 187, y: 3, width: 166, height: 21 },
  passPhrase: { x: 187, y: 32, width: 166, height: 21 },
  order3: { x: 8, y: 79, width: 58, height: 15 },
  order8: { x: 8, y: 95, width: 58, height: 15 },
  save: { x: 54, y: 205, width: 53, height: 15 },
  saveAs: { x: 146, y: 205, width: 70, height: 15 },
} as const;

import type { Handle } from './model';

/** `controlStyle` holds the extended styles that a common control keeps for itself, such as `LVS_EX_GRIDLINES`. */
export const STYLE_WORDS = ['style', 'exStyle', 'controlStyle'] as const;
export type StyleWord = (typeof STYLE_WORDS)[number];

export interface NamedValue {
  name: string;
  value: number;
}

/** The bits of `mask` hold one of several values, such as the type of a button. */
export interface StyleChoice {
  mask: number;
  options: NamedValue[];
}

/** One 32-bit word of styles, and the names that its bits have for this window. */
export interface StyleSet {
  word: StyleWord;
  value: number;
  flags: NamedValue[];
  choices: StyleChoice[];
  /** The bits that are never changed. */
  locked: number;
}

/** Pointers and handles are `0x` strings, and null where there is none or the system does not tell. */
export interface ClassData {
  name: string;
  atom: number;
  style: number;
  styleNames: string[];
  procedure: string | null;
  module: string | null;
  icon: string | null;
  smallIcon: string | null;
  cursor: string | null;
  background: string | null;
  /** Such as `COLOR_BTNFACE`, when the background is a system colour and not a brush. */
  backgroundName: string | null;
  extra: ExtraBytes;
}

export interface ExtraBytes {
  size: number;
  /** The first of them, as `0x` strings by offset. */
  words: { offset: number; value: string }[];
}

export interface WindowData {
  threadId: number;
  unicode: boolean;
  procedure: string | null;
  instance: string | null;
  userData: string;
  menu: string | null;
  dpi: number | null;
  dpiAwareness: string | null;
  extra: ExtraBytes;
}

export interface ScrollBar {
  bar: 'horizontal' | 'vertical' | 'control';
  /** Null when the window has the bar and its state cannot be read. */
  range: { min: number; max: number; page: number; position: number } | null;
}

export interface ItemRow {
  cells: string[];
  /** How many tree items are above it. */
  depth: number;
  /** Such as `selected`, `checked` or `disabled`. */
  states: string[];
}

export interface ItemPage {
  columns: string[];
  rows: ItemRow[];
  /** How many items the control has in all. */
  total: number;
}

/**
 * What only Win32 can tell about a window. Each reader gives null for a window that is gone. Only `items`
 * needs the window's program, and throws an `AutomationError` when that does not answer.
 */
export interface WindowFacts {
  /** Without `controlStyle` while the program does not answer. */
  styleSets(handle: Handle): StyleSet[] | null;
  /** Gives the bits of `mask` the values they have in `value`. Errors are as for `WindowManager`. */
  changeStyles(handle: Handle, word: StyleWord, mask: number, value: number): void;
  /** Whether it would be seen if its ancestors were. */
  isShown(handle: Handle): boolean;
  classData(handle: Handle): ClassData | null;
  windowData(handle: Handle): WindowData | null;
  scrollBars(handle: Handle): ScrollBar[];
  /** At most `count` items, starting at the index `first`. Null too for a control that has no items. */
  items(handle: Handle, first: number, count: number): ItemPage | null;
}

// Where the fields of the common controls' structures lie, by their names in commctrl.h. `size` is the whole.

export type PointerSize = 4 | 8;

/** Each offset is given for a 32-bit program, and then for a 64-bit one. */
export const LAYOUTS = {
  LVITEMW: {
    size: [60, 88],
    iItem: [4, 4],
    iSubItem: [8, 8],
    state: [12, 12],
    stateMask: [16, 16],
    pszText: [20, 24],
    cchTextMax: [24, 32],
  },
  LVCOLUMNW: { size: [44, 56], cx: [8, 8], pszText: [12, 16], cchTextMax: [16, 24], iOrder: [28, 36] },
  LVHITTESTINFO: { size: [24, 24], flags: [8, 8] },
  TVITEMW: {
    size: [40, 56],
    hItem: [4, 8],
    state: [8, 16],
    stateMask: [12, 20],
    pszText: [16, 24],
    cchTextMax: [20, 32],
    cChildren: [32, 44],
  },
  TVHITTESTINFO: { size: [16, 24], flags: [8, 8] },
  TCITEMW: { size: [28, 40], pszText: [12, 16], cchTextMax: [16, 24] },
  HDITEMW: { size: [48, 72], pszText: [8, 8], cchTextMax: [16, 24] },
  TBBUTTON: { size: [20, 32], idCommand: [4, 4], fsState: [8, 8], fsStyle: [9, 9], iString: [16, 24] },
  TTTOOLINFOW: {
    size: [48, 72],
    uFlags: [4, 4],
    hwnd: [8, 8],
    uId: [12, 16],
    rect: [16, 24],
    lpszText: [36, 48],
  },
  LITEM: { size: [4280, 4280], iLink: [4, 4], state: [8, 8], stateMask: [12, 12] },
  LHITTESTINFO: { size: [4288, 4288], item: [8, 8] },
} as const;

/** A field's offset in each kind of program. */
export type Field = readonly [in32Bits: number, in64Bits: number];

export function offsetOf([in32Bits, in64Bits]: Field, pointerSize: PointerSize): number {
  return pointerSize === 4 ? in32Bits : in64Bits;
}

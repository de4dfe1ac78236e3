// A function or structure is declared once, in C, which the headers' test checks. Its TypeScript type follows.
import type { Handle } from '../../desktop/model';
import { dll, type Dll } from '../../ffi/dll';

/** Pointer-sized: koffi gives a BigInt for what a number cannot hold. */
export type Word = number | bigint;

export interface CTypes {
  int: number;
  int16_t: number;
  int32_t: number;
  uint8_t: number;
  uint16_t: number;
  uint32_t: number;
  size_t: number;
  uint64_t: Word;
  intptr_t: Word;
  uintptr_t: Word;
  str: string | null;
  str16: string | null;
  void: void;
}

type ValueOf<Name> = Name extends keyof CTypes ? CTypes[Name] : never;

type ArgumentOf<Parameter> = Parameter extends `void *${string}`
  ? ArrayBufferView | bigint | null
  : Parameter extends 'intptr_t window'
    ? Handle
    : Parameter extends `${infer Type} ${string}`
      ? ValueOf<Type>
      : never;

type ArgumentsOf<List> = List extends `${infer First}, ${infer Rest}`
  ? [ArgumentOf<First>, ...ArgumentsOf<Rest>]
  : List extends ''
    ? []
    : [ArgumentOf<List>];

type SignatureOf<Prototype> = Prototype extends `${infer Result} ${string}(${infer List})`
  ? (...args: ArgumentsOf<List>) => ValueOf<Result>
  : never;

export interface WindowsDll extends Omit<Dll, 'fn'> {
  /** Each parameter needs a name, and a type that is `void *` or in `CTypes`. */
  fn<Prototype extends string>(prototype: Prototype): SignatureOf<Prototype>;
}

export const windowsDll = dll as (fileName: string) => WindowsDll;

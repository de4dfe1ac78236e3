// IAccessible through its vtable. Everything that a request acquires belongs to a `Scope`, which frees it.
import koffi, { type TypeObject } from 'koffi';
import type { Handle, Point, Rect } from '../../desktop/model';
import { windowsDll } from '../../win32/bindings/c-types';
import { OBJID_CLIENT } from '../../win32/bindings/user32-hooks';

const ole32 = windowsDll('ole32.dll');
const oleaut32 = windowsDll('oleaut32.dll');
const oleacc = windowsDll('oleacc.dll');

const CoInitializeEx = ole32.fn('int32_t __stdcall CoInitializeEx(void *reserved, uint32_t model)');
export const CoUninitialize = ole32.fn('void __stdcall CoUninitialize()');
const VariantClear = oleaut32.fn('int32_t __stdcall VariantClear(void *variant)');
const SysAllocString = oleaut32.fn('uintptr_t __stdcall SysAllocString(str16 text)');
const SysFreeString = oleaut32.fn('void __stdcall SysFreeString(uintptr_t text)');
const AccessibleObjectFromWindow = oleacc.fn(
  'int32_t __stdcall AccessibleObjectFromWindow(intptr_t window, int32_t id, void *iid, void *out)',
);
const AccessibleChildren = oleacc.fn(
  'int32_t __stdcall AccessibleChildren(uintptr_t parent, int32_t start, int32_t count, void *variants, void *obtained)',
);

const COINIT_MULTITHREADED = 0;
const CHILDID_SELF = 0;
const VT_I4 = 3;
const VT_BSTR = 8;
const VT_DISPATCH = 9;
/** 618736E0-3C3D-11CF-810C-00AA00389B71, as it lies in memory. */
const IID_IACCESSIBLE = Buffer.from('e03687613d3ccf11810c00aa00389b71', 'hex');

const POINTER_SIZE = 8;
const VARIANT = koffi.struct({ type: 'uint64_t', value: 'int64_t', record: 'uint64_t' });
const VALUE_OFFSET = 8;

type Parameter = string | TypeObject;
const OUT = 'void *';

function method(slot: number, ...parameters: Parameter[]): (object: bigint, ...args: unknown[]) => number {
  const prototype = koffi.proto('int32_t', ['uintptr_t', ...parameters]);
  return (object, ...args) => {
    const table = koffi.decode(object, 'void *') as bigint;
    const address = koffi.decode(table, slot * POINTER_SIZE, 'void *') as bigint;
    return koffi.call(address, prototype, object, ...args) as number;
  };
}

const QueryInterface = method(0, OUT, OUT);
const Release = method(2);
const getParent = method(7, OUT);
const getChildCount = method(8, OUT);
const getChild = method(9, VARIANT, OUT);
const TEXTS = { name: method(10, VARIANT, OUT), value: method(11, VARIANT, OUT) };
const VARIANTS = { role: method(13, VARIANT, OUT), state: method(14, VARIANT, OUT) };
const accSelect = method(21, 'int32_t', VARIANT);
const accLocation = method(22, OUT, OUT, OUT, OUT, VARIANT);
const accHitTest = method(24, 'int32_t', 'int32_t', OUT);
const accDoDefaultAction = method(25, VARIANT);
const putValue = method(27, VARIANT, 'uintptr_t');

/** In the multithreaded apartment, a thread needs no message loop. */
export function startCom(): void {
  CoInitializeEx(null, COINIT_MULTITHREADED);
}

/** An object of its own, or a simple child that its parent speaks for. Valid until its scope ends. */
export interface Accessor {
  object: bigint;
  child: number;
}

function childVariant(child: number): object {
  return { type: VT_I4, value: child, record: 0 };
}

function textAt(address: bigint): string {
  return address === 0n ? '' : (koffi.decode(address, 'char16_t', -1) as string);
}

export class Scope {
  private readonly references: bigint[] = [];

  /** `onAnswer` hears of each call that has come back. */
  constructor(private readonly onAnswer: () => void) {}

  close(): void {
    for (const object of this.references.splice(0).reverse()) this.succeeds(Release(object));
  }

  client(window: Handle): Accessor | null {
    const object = this.acquire((out) =>
      AccessibleObjectFromWindow(window, OBJID_CLIENT, IID_IACCESSIBLE, out),
    );
    return object ? { object, child: CHILDID_SELF } : null;
  }

  parent({ object, child }: Accessor): Accessor | null {
    if (child !== CHILDID_SELF) return { object, child: CHILDID_SELF };
    return this.accessibleOf(this.acquire((out) => getParent(object, out)));
  }

  childCount({ object, child }: Accessor): number {
    const count = new Int32Array(1);
    const isKnown = child === CHILDID_SELF && this.succeeds(getChildCount(object, count));
    return isKnown ? Math.max(0, count[0] ?? 0) : 0;
  }

  /** Null for a child that is no accessible object. */
  children({ object }: Accessor, start: number, count: number): (Accessor | null)[] {
    if (count <= 0) return [];
    const variants = Buffer.alloc(count * VARIANT.size);
    const obtained = new Int32Array(1);
    if (!this.succeeds(AccessibleChildren(object, start, count, variants, obtained))) return [];
    return Array.from({ length: Math.min(count, obtained[0] ?? 0) }, (_, index) => {
      const variant = variants.subarray(index * VARIANT.size, (index + 1) * VARIANT.size);
      const accessor = this.childFrom(object, variant);
      VariantClear(variant);
      return accessor;
    });
  }

  /** Null when it has none. */
  text({ object, child }: Accessor, which: keyof typeof TEXTS): string | null {
    const out = Buffer.alloc(POINTER_SIZE);
    if (!this.succeeds(TEXTS[which](object, childVariant(child), out))) return null;
    const address = out.readBigUInt64LE();
    const text = address === 0n ? null : textAt(address);
    SysFreeString(address);
    return text;
  }

  /** A role may be a text. Null when the object does not say. */
  variant({ object, child }: Accessor, which: keyof typeof VARIANTS): number | string | null {
    const out = Buffer.alloc(VARIANT.size);
    if (!this.succeeds(VARIANTS[which](object, childVariant(child), out))) return null;
    const type = out.readUInt16LE();
    const text = type === VT_BSTR ? textAt(out.readBigUInt64LE(VALUE_OFFSET)) : null;
    const value = type === VT_I4 ? out.readUInt32LE(VALUE_OFFSET) : text;
    VariantClear(out);
    return value;
  }

  location({ object, child }: Accessor): Rect {
    const parts = Array.from({ length: 4 }, () => new Int32Array(1));
    const isKnown = this.succeeds(accLocation(object, ...parts, childVariant(child)));
    const [x = 0, y = 0, width = 0, height = 0] = isKnown ? parts.map(([value]) => value) : [];
    return { x, y, width, height };
  }

  /** Null when the point is on the object itself or outside it, and when it does not say. */
  childAt({ object, child }: Accessor, { x, y }: Point): Accessor | null {
    const out = Buffer.alloc(VARIANT.size);
    if (child !== CHILDID_SELF || !this.succeeds(accHitTest(object, x, y, out))) return null;
    const isItself = out.readUInt16LE() === VT_I4 && out.readInt32LE(VALUE_OFFSET) === CHILDID_SELF;
    const inner = isItself ? null : this.childFrom(object, out);
    VariantClear(out);
    return inner?.object === object && inner.child === CHILDID_SELF ? null : inner;
  }

  select({ object, child }: Accessor, flags: number): boolean {
    return accSelect(object, flags, childVariant(child)) === 0;
  }

  doDefaultAction({ object, child }: Accessor): boolean {
    return accDoDefaultAction(object, childVariant(child)) === 0;
  }

  setValue({ object, child }: Accessor, text: string): boolean {
    const value = SysAllocString(text);
    const result = putValue(object, childVariant(child), value);
    SysFreeString(value);
    return result === 0;
  }

  private childFrom(parent: bigint, variant: Buffer): Accessor | null {
    const type = variant.readUInt16LE();
    if (type === VT_DISPATCH) return this.accessibleOf(variant.readBigUInt64LE(VALUE_OFFSET));
    if (type !== VT_I4) return null;
    // A child that is listed by its number may still be an object of its own.
    const child = variant.readInt32LE(VALUE_OFFSET);
    const dispatch = this.acquire((out) => getChild(parent, childVariant(child), out));
    return this.accessibleOf(dispatch) ?? { object: parent, child };
  }

  private accessibleOf(dispatch: bigint): Accessor | null {
    const object = dispatch && this.acquire((out) => QueryInterface(dispatch, IID_IACCESSIBLE, out));
    return object ? { object, child: CHILDID_SELF } : null;
  }

  private acquire(call: (out: Buffer) => number): bigint {
    const out = Buffer.alloc(POINTER_SIZE);
    const object = this.succeeds(call(out)) ? out.readBigUInt64LE() : 0n;
    if (object) this.references.push(object);
    return object;
  }

  private succeeds(result: number): boolean {
    this.onAnswer();
    return result >= 0;
  }
}

import koffi, { type TypeObject } from 'koffi';

/** The type of a function of ours that Windows calls. */
export function callbackType(result: string, parameters: string[]): TypeObject {
  return koffi.pointer(koffi.proto('__stdcall', null, result, parameters));
}

/** For a callback that Windows is done with when `use` returns. koffi has room for only so many. */
export function withCallback<T>(
  type: TypeObject,
  handler: (...args: never[]) => unknown,
  use: (callback: bigint) => T,
): T {
  const callback = koffi.register(handler, type);
  try {
    return use(callback);
  } finally {
    koffi.unregister(callback);
  }
}

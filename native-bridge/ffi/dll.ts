import koffi, { type LibraryHandle } from 'koffi';

export interface Dll {
  /** Binds at the first call, so that importing a binding works on any system. */
  fn<Signature extends (...args: never[]) => unknown>(prototype: string): Signature;
  /** False for a function that this version of Windows lacks. */
  has(name: string): boolean;
  address(name: string): bigint;
}

/** Null stands for whatever the process has loaded. */
export function dll(fileName: string | null): Dll {
  let library: LibraryHandle | undefined;
  const load = (): LibraryHandle => (library ??= koffi.load(fileName));
  const address = (name: string): bigint => koffi.address(load().symbol(name));
  return {
    fn<Signature>(prototype: string): Signature {
      let bound: ((...args: unknown[]) => unknown) | undefined;
      return ((...args: unknown[]): unknown => (bound ??= load().func(prototype))(...args)) as Signature;
    },
    has(name: string): boolean {
      try {
        return address(name) !== 0n;
      } catch {
        return false;
      }
    },
    address,
  };
}

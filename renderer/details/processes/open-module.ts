import { create } from 'zustand';

export interface OpenModule {
  pid: number;
  name: string;
  base: string;
  /** An address to look up at once. */
  address?: string;
}

/** The module that the dialog shows. */
export const useOpenModule = create<OpenModule | null>(() => null);

export function openModule(module: OpenModule | null): void {
  useOpenModule.setState(module, true);
}

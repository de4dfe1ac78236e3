// What other features add to the inspector's tabs, from their set-up functions.
import type { ComponentType } from 'react';
import type { ModuleRow } from '../../recorder/contract/inspector';

type ModuleOpener = (pid: number, module: ModuleRow) => void;

export const extensions: { openModule: ModuleOpener | null; classFacts: ComponentType[] } = {
  openModule: null,
  classFacts: [],
};

/** Makes the names in the module list links. */
export function onOpenModule(open: ModuleOpener): void {
  extensions.openModule = open;
}

/** The component renders `Fact`s about the selection, which join those of its class. */
export function addClassFact(Component: ComponentType): void {
  extensions.classFacts.push(Component);
}

import { addTo } from '../layout/registry';
import { ModuleDialog } from './ModuleDialog';

export function setUpBinaries(): void {
  addTo('overlays', { id: 'module', order: 50, Component: ModuleDialog });
}

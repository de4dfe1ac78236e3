import { addTo } from '../../shell/layout/registry';
import { ModuleDialog } from './ModuleDialog';

export function setUpBinaries(): void {
  addTo('overlays', { id: 'module', order: 50, Component: ModuleDialog });
}

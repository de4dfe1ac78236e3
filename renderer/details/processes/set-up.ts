import { addTo } from '../../shell/layout/registry';
import { ModuleDialog } from './ModuleDialog';

export function setUpProcesses(): void {
  addTo('overlays', { id: 'module', order: 50, Component: ModuleDialog });
}

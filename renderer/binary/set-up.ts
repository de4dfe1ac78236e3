import { onOpenModule } from '../inspector/extensions';
import { addTo } from '../layout/registry';
import { ModuleDialog } from './ModuleDialog';
import { openModule } from './open-module';

export function setUpBinaries(): void {
  addTo('overlays', { id: 'module', order: 50, Component: ModuleDialog });
  onOpenModule((pid, { name, base }) => openModule({ pid, name, base }));
}

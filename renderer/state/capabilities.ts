import { can, type Capability } from '../../native-bridge/desktop/capabilities';
import { useShell } from './shell';

/** Whether the chosen desktop has a capability. What it lacks is hidden. */
export function useCan(capability: Capability): boolean {
  return useShell(({ engine }) => can(engine.desktop, capability));
}

export function canNow(capability: Capability): boolean {
  return can(useShell.getState().engine.desktop, capability);
}

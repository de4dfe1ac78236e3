import { isElementHandle, type Handle } from '../../../native-bridge/desktop/model';
import { useSelection, type Selection } from '../../state/selection';

/** 0 for a process or an accessible element, which have no styles and take no actions. */
export function windowOf({ handle }: Selection): Handle {
  return isElementHandle(handle) ? 0 : handle;
}

export function useSelectedWindow(): Handle {
  return useSelection(windowOf);
}

import { AutomationError } from '../index';

/** robot-js never reports that an action failed. Gives undefined then. */
export function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof AutomationError) return undefined;
    throw error;
  }
}

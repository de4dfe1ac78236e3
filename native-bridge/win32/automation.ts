import type { Automation } from '../interfaces/automation';

export function createAutomation(): Automation {
  return {};
}

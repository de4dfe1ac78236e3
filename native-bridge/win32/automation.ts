import type { Automation } from '../interfaces/automation';
import { createActivation } from './automation/activation';
import { createControlAccess } from './automation/controls';
import { createInput } from './automation/input';
import { launcher } from './automation/launcher';
import { createMenus } from './automation/menus';
import { Receipt } from './automation/receipt';

export function createAutomation(): Automation {
  const receipt = new Receipt();
  return {
    input: createInput(receipt),
    activation: createActivation(receipt),
    controls: createControlAccess(receipt),
    menus: createMenus(receipt),
    launcher,
  };
}

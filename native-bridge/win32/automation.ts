import type { Automation } from '../desktop/automation';
import type { Feedback } from '../desktop/feedback';
import { createActivation } from './automation/activation';
import { createControlAccess } from './automation/controls';
import { feedback } from './automation/feedback';
import { createInput } from './automation/input';
import { launcher } from './automation/launcher';
import { createMenus } from './automation/menus';
import { Receipt } from './input/receipt';

export function createAutomation(): Automation & { feedback: Feedback } {
  const receipt = new Receipt();
  return {
    input: createInput(receipt),
    activation: createActivation(receipt),
    controls: createControlAccess(receipt),
    menus: createMenus(receipt),
    launcher,
    feedback,
  };
}

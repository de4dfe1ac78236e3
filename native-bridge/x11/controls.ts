// An X window is only a rectangle: it has no items, no check state and no menu. Accessible elements do.
import { AutomationError, type ControlAccess, type Menus } from '../desktop/automation';
import { UnsupportedError } from '../desktop/capabilities';

function refuse(): never {
  throw new AutomationError('This control is a bare X11 window, which takes only keys and clicks.');
}

export const controls: ControlAccess = {
  items: () => null,
  chosenItems: () => null,
  checkState: () => null,
  chooseItem: refuse,
  expandItem: refuse,
  setText: refuse,
};

export const menus: Menus = {
  read: () => null,
  invoke(): never {
    throw new UnsupportedError('x11', 'menuBar');
  },
};

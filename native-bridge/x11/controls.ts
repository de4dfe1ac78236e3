// An X window is only a rectangle: it has no items, no check state and no menu. Accessible elements do.
import { AutomationError, type ControlAccess, type Menus } from '../desktop/automation';
import { UnsupportedError } from '../desktop/capabilities';
import type { WindowReader } from '../desktop/inspection';
import { askPid } from './facts';
import type { Connection } from './protocol/connection';
import { readScene } from './thread/scene';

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

export function createMenus(x: Connection, windows: WindowReader): Menus {
  return {
    openPopups: (window) =>
      readScene(x, windows, new Set([askPid(x, window)()]))
        .filter(({ watched }) => watched?.popup === 'menu' || watched?.popup === 'dropDown')
        .map(({ rect, watched }) => ({ rect, items: [], isList: watched?.popup === 'dropDown' }))
        .reverse(),
    read: () => null,
    invoke(): never {
      throw new UnsupportedError('x11', 'menuBar');
    },
  };
}

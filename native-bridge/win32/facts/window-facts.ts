import type { WindowFacts } from '../../desktop/window-facts';
import type { Handle } from '../../desktop/model';
import { styleOf } from '../attributes';
import { WS_VISIBLE } from '../bindings/user32';
import { classData, windowData } from './class-data';
import { items } from './items';
import { scrollBars } from './scroll-bars';
import { changeStyles, styleSets } from './style-sets';

export const windowFacts: WindowFacts = {
  styleSets,
  changeStyles,
  isShown: (window: Handle): boolean => (styleOf(window) & WS_VISIBLE) !== 0,
  classData,
  windowData,
  scrollBars,
  items,
};

import type { Feedback } from '../../desktop/feedback';
import type { Handle } from '../../desktop/model';
import { styleOf } from '../attributes';
import { WS_SYSMENU, WS_THICKFRAME } from '../bindings/user32';
import { GetMenu } from '../bindings/user32-input';
import { WS_CAPTION } from '../bindings/user32-management';
import { inputState } from '../input-state';
import { windows } from '../windows';
import { readBox } from './boxes';
import { hindranceAt, reveal } from './hit-test';

const CLOSABLE = WS_CAPTION | WS_SYSMENU;
const ONLY_SHOWS = /progress|animate/i;

function typingPlace(window: Handle): Handle {
  const { focus, inMenu } = inputState();
  return !inMenu && windows.rootOf(focus) === window ? focus : 0;
}

/** It cannot be closed or resized, and has no menu, no caret and no control but labels and progress bars. */
function looksLikeSplash(window: Handle): boolean {
  const style = styleOf(window);
  if ((style & CLOSABLE) === CLOSABLE || style & WS_THICKFRAME || GetMenu(window) !== 0) return false;
  if (windows.rootOf(inputState().caret) === window) return false;
  return windows
    .controls(window)
    .every(({ kind, className, visible }) => !visible || kind === 'label' || ONLY_SHOWS.test(className));
}

export const feedback: Feedback = { typingPlace, box: readBox, looksLikeSplash, hindranceAt, reveal };

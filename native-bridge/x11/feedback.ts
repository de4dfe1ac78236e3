// An X window tells where it is and what it is for, but nothing of what it holds.
import { containsPoint } from '../geometry';
import type { Feedback, Hindrance } from '../desktop/feedback';
import type { WindowReader } from '../desktop/inspection';
import type { Handle, Point } from '../desktop/model';
import { hasType } from './facts';
import { lineOf } from './hierarchy';
import type { Connection } from './protocol/connection';
import { askRect, childAt } from './protocol/requests';

export function createFeedback(x: Connection, windows: WindowReader): Feedback {
  function hindranceAt(control: Handle, point: Point): Hindrance | null {
    const line = lineOf(x, control);
    const parents = line.slice(1, line.indexOf(windows.rootOf(control)) + 1);
    const rects = parents.map((parent) => askRect(x, parent)).map((rect) => rect());
    if (rects.some((rect) => rect && !containsPoint(rect, point))) return 'clipped';
    const cover = parents
      .map((parent) => childAt(x, parent, point))
      .findLast((child, level) => child !== 0 && child !== line[level]);
    return cover === undefined ? null : windows.info(cover);
  }

  return {
    typingPlace: (window) => window,
    box: () => null,
    looksLikeSplash: (window) => hasType(x, window, ['SPLASH']),
    hindranceAt,
    reveal: () => false,
  };
}

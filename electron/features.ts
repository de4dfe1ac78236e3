import { setUpBookmarks } from './bookmarks/set-up';
import type { AppContext } from './context';
import { setUpDocuments } from './script';
import { setUpExport } from './export';
import { setUpInspector } from './properties';
import { setUpMenu } from './menu';
import { setUpRunning } from './run';
import { setUpPicking } from './spy';
import { setUpPictures } from './pictures';
import { setUpShell } from './shell';
import { setUpWindowModes } from './window-modes';

/** Every feature of the main process, in the order they are set up. */
// prettier-ignore
export const FEATURES: ((context: AppContext) => void)[] = [
  setUpShell,
  setUpMenu,
  setUpPicking,
  setUpRunning,
  setUpBookmarks,
  setUpDocuments,
  setUpExport,
  setUpPictures,
  setUpInspector,
  setUpWindowModes,
];

import { setUpBookmarks } from './bookmarks/set-up';
import type { AppContext } from './context';
import { setUpDocuments } from './documents';
import { setUpExport } from './export';
import { setUpInspector } from './inspector';
import { setUpMenu } from './menu';
import { setUpRunning } from './running';
import { setUpPicking } from './picking';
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

import { setUpBinaries } from './binary/set-up';
import { setUpBookmarks } from './bookmarks/set-up';
import { setUpDetails } from './details/set-up';
import { setUpDocuments } from './documents';
import { setUpEditor } from './editor';
import { setUpEngineStatus } from './engine/set-up';
import { setUpExport } from './export/set-up';
import { setUpHelp } from './help/set-up';
import { setUpInspector } from './inspector/set-up';
import { setUpLive } from './live/set-up';
import { setUpPicking } from './picking/set-up';
import { setUpPictures } from './picture/set-up';
import { setUpRecording } from './record/set-up';
import { setUpRunning } from './run/set-up';
import { setUpSettings } from './settings/set-up';
import { setUpWatching } from './state/watching';
import { setUpTree } from './tree/set-up';

/** Every feature of the page. Each registers its commands and panes before the first render. */
// prettier-ignore
export const FEATURES: (() => void)[] = [
  setUpWatching,
  setUpEngineStatus,
  setUpPicking,
  setUpTree,
  setUpDetails,
  setUpInspector,
  setUpPictures,
  setUpBinaries,
  setUpLive,
  setUpRecording,
  setUpRunning,
  setUpBookmarks,
  setUpSettings,
  setUpHelp,
  setUpEditor,
  setUpDocuments,
  setUpExport,
];

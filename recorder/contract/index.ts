// The one contract between the page, the main process, the command line and the engine.
import { appRunCommands, type AppRunEvents } from './app-run';
import { binaryCommands } from './processes';
import { bookmarksCommands, type BookmarksEvents } from './bookmarks';
import type { Caller, Listen } from './command';
import { documentsCommands, type DocumentsEvents } from './script';
import { exportCommands } from './export';
import { inspectCommands, type InspectEvents } from './spy';
import { modulesCommands } from './modules';
import { pictureCommands, pictureFileCommands } from './pictures';
import { appRecordCommands, recordCommands, type AppRecordEvents, type RecordEvents } from './record';
import { inspectorAppCommands, inspectorCommands, type InspectorEvents } from './properties';
import { platformCommands, type PlatformEvents } from './platform';
import { runCommands, type RunEvents, type RunHostCalls } from './run';
import { shellCommands, type ShellEvents } from './shell';

/** Served by the engine. */
export const engineCommands = {
  ...inspectCommands,
  ...inspectorCommands,
  ...modulesCommands,
  ...pictureCommands,
  ...binaryCommands,
  ...platformCommands,
  ...runCommands,
  ...recordCommands,
};
export type EngineCommands = typeof engineCommands;
export type EngineEvents = InspectEvents & InspectorEvents & PlatformEvents & RunEvents & RecordEvents;
export type HostCalls = RunHostCalls;

/** Served by the app's main process. */
export const appCommands = {
  ...shellCommands,
  ...documentsCommands,
  ...exportCommands,
  ...pictureFileCommands,
  ...inspectorAppCommands,
  ...bookmarksCommands,
  ...appRunCommands,
  ...appRecordCommands,
};
export type AppCommands = typeof appCommands;
export type AppEvents = ShellEvents & DocumentsEvents & BookmarksEvents & AppRunEvents & AppRecordEvents;

/** What the page sees. */
export type PageApi = Caller<EngineCommands & AppCommands>;
export type PageEvents = EngineEvents & AppEvents;
export type ListenToApp = Listen<PageEvents>;

import type { propertiesCommands } from '../../contract/properties';
import type { EngineContext, Feature } from '../feature';
import { handOver } from '../hand-over';
import { KeepingReader } from '../../reading/keeping-reader';
import { changeWindow, deliverMessage, readStanding } from './changes';
import { EventLog } from './event-log';
import { endProcess, readProcessFacts } from './process-facts';
import { readCaptions, readClassReport, readItems, readStyleSets } from './reports';

export function createProperties(context: EngineContext): Feature<typeof propertiesCommands> {
  const { desktop, ownPid, emit } = context;
  const reader = new KeepingReader(desktop, ownPid);
  let log: EventLog | null = null;

  return {
    handlers: {
      processFacts: (pid) => readProcessFacts(reader, pid),
      endProcess: (pid, startTime, how) => endProcess(desktop, pid, startTime, how),
      styleSets: (handle) => readStyleSets(desktop, handle),
      classReport: (handle) => readClassReport(desktop, handle),
      itemsOf: (handle, first, count) => readItems(desktop, handle, first, count),
      standing: (handle) => readStanding(desktop, handle),
      changeWindow(target, change) {
        const undo = changeWindow(desktop, target, change);
        if (change.type === 'activate') handOver(context, desktop.windows.rootOf(target.handle));
        return undo;
      },
      deliverMessage: (target, how, message, wParam, lParam) =>
        deliverMessage(desktop, target, how, message, [BigInt(wParam), BigInt(lParam)]),
      captions: (window) => readCaptions(reader, window),
      async logEvents(on) {
        log?.stop();
        log = on ? new EventLog(desktop, ownPid, (batch) => emit('eventsLogged', batch)) : null;
        await log?.watching;
      },
    },
    dispose: (): void => log?.stop(),
  };
}

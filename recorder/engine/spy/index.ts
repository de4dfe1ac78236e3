import type { inspectCommands } from '../../contract/spy';
import type { EngineContext, Feature } from '../feature';
import { readDetails } from '../../snapshot/details';
import { LiveWatcher } from './live-watcher';
import { Outline } from './outline';
import { Picker } from './picker';
import { readPoint, readTree } from '../../selectors/reports';
import { matchesAt, openNow } from '../../selectors/script-matches';
import { Survey } from '../../reading/keeping-reader';
import { TreeWatcher } from './tree-watcher';

export function createInspecting(context: EngineContext): Feature<typeof inspectCommands> {
  const { monitor } = context.desktop;
  const survey = new Survey(context);
  const tree = new TreeWatcher(context, survey);
  const live = new LiveWatcher(context);
  const outline = new Outline(context.desktop);
  const picker = new Picker(context, survey, (picked) => tree.include(picked));

  function unwatch(): void {
    tree.stop();
    live.stop();
  }

  return {
    handlers: {
      watchTree: () => tree.start(),
      watchLive: () => live.start(),
      unwatch,
      readElements: (window) => survey.elements(window),
      details: (handle) => readDetails(survey, handle),
      suggest: (handle, point) => survey.suggest(handle, point),
      outline: (handle) => outline.follow(handle),
      startPick: (mode, { covered }) => picker.start(mode, covered),
      endPick: (take) => picker.end(take),
      pickAtPointer: ({ covered }) => picker.pickAtPointer(covered),
      matchesAt(text, offset) {
        const found = matchesAt(survey, text, offset);
        monitor.showFrames('matches', found?.rects ?? []);
        return found?.matches ?? null;
      },
      clearMatches: () => monitor.showFrames('matches', []),
      openNow: (text, offset) => openNow(survey, text, offset),
      readTree: (filter) => readTree(survey, filter),
      readPoint: (point) => readPoint(survey, point),
    },
    dispose(): void {
      unwatch();
      outline.follow(0);
      picker.dispose();
    },
  };
}

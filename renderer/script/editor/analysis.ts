// What is known about the text, worked out again a moment after each change.
import { create } from 'zustand';
import { check } from '../../../recorder/language/checker';
import { pictureProblems, type PictureOutcome } from '../../../recorder/language/pictures';
import { byPlace, type Problem } from '../../../recorder/language/problem';
import { outline, type OutlineItem } from '../../../recorder/language/services/outline';
import { currentSettings, onSettingChanged } from '../../state/shell';
import { monaco } from '../../shell/editor/monaco';
import { rangeOf, scriptEditor } from '../../shell/editor/script-editor';
import { showError } from '../../state/toast';
import { showPictures } from './pictures';

const SHORTEST_PAUSE = 250;
/** A script that is slow to check waits for a longer pause in the typing. */
const PAUSE_PER_COST = 4;
export const MOST_PROBLEMS_SHOWN = 500;

interface Analysis {
  problems: Problem[];
  outline: OutlineItem[];
}

export const useAnalysis = create<Analysis>(() => ({ problems: [], outline: [] }));

let timer: number | undefined;
let pause = SHORTEST_PAUSE;
/** As they were last read. */
let pictures = new Map<string, PictureOutcome>();

export function chosenDialect(): 'my1login' | undefined {
  return currentSettings().my1loginOnly ? 'my1login' : undefined;
}

export function markerOf(problem: Problem): monaco.editor.IMarkerData {
  return {
    ...rangeOf(problem.span),
    severity: problem.severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    message: `${problem.message} ${problem.remedy}`,
  };
}

function publish(text: string, own: Problem[]): void {
  const problems = [...own, ...pictureProblems(text, pictures)].sort(byPlace);
  useAnalysis.setState({ problems });
  monaco.editor.setModelMarkers(
    scriptEditor.model,
    'casement',
    problems.slice(0, MOST_PROBLEMS_SHOWN).map(markerOf),
  );
}

function analyse(): void {
  clearTimeout(timer);
  timer = undefined;
  const began = performance.now();
  const text = scriptEditor.getText();
  const problems = check(text, { dialect: chosenDialect() });
  useAnalysis.setState({ outline: outline(text) });
  publish(text, problems);
  showPictures(text).then((outcomes) => {
    if (!outcomes || outcomes.size === 0) return;
    pictures = outcomes;
    publish(text, problems);
  }, showError);
  pause = Math.max(SHORTEST_PAUSE, (performance.now() - began) * PAUSE_PER_COST);
}

/** For the text as it is now, for whoever is about to use its offsets. */
export function currentAnalysis(): Analysis {
  if (timer !== undefined) analyse();
  return useAnalysis.getState();
}

export function keepAnalysed(): void {
  scriptEditor.onChange(() => {
    clearTimeout(timer);
    timer = window.setTimeout(analyse, pause);
  });
  scriptEditor.onLoad(analyse);
  // A picture's file may have been mended in another program.
  window.addEventListener('focus', () => pictures.size > 0 && analyse());
  onSettingChanged('my1loginOnly', analyse);
}

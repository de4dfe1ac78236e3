// Looks for a script's pictures in a window.
import type { TopLevelInfo } from '../../native-bridge/desktop/model';
import { findPattern, MOST_MATCHES, type Match } from '../../native-bridge/image/find/find';
import { greyOf } from '../../native-bridge/image/find/grey';
import type { Pattern } from '../../native-bridge/image/find/pattern';
import type { Image } from '../../native-bridge/image/image';
import { describePicture, picturesIn, type PictureOutcome } from '../language/pictures';
import type { ControlSelector, Statement } from '../language/syntax';
import { patternOfFile, PictureError } from '../pictures/pattern-file';
import { sceneOf } from '../pictures/scene';
import { meantControls } from '../selectors/match-control';
import type { RunContext } from './context';
import { RunEnded, type Explanation } from './errors';
import type { Reporter } from './reporter';
import { describeWindow } from './target';

export type PictureSelector = ControlSelector<string> & { picture: string };

/** The one place that is meant, on the screen; or why there is none, as a sentence. */
export type Look = { match: Match } | { miss: string; isCovered?: boolean };

export function isPicture(selector: ControlSelector<string> | null): selector is PictureSelector {
  return selector?.picture !== undefined;
}

/** Ends the run before it has done anything, if a picture is missing or unfit. */
export function loadPictures(
  statements: Statement[],
  files: Map<string, PictureOutcome>,
  report: Reporter,
): Map<string, Pattern> {
  const patterns = new Map<string, Pattern>();
  for (const { name, span } of picturesIn(statements)) {
    const file = files.get(name) ?? { refusal: 'its file was not read' };
    try {
      if ('refusal' in file) throw new PictureError(file.refusal);
      if (!patterns.has(name)) patterns.set(name, patternOfFile(Buffer.from(file.png, 'base64')));
    } catch (error) {
      if (!(error instanceof PictureError)) throw error;
      report.failure({ span }, `${describePicture(name)} cannot be used: ${error.message}.`);
      throw new RunEnded('failed');
    }
  }
  return patterns;
}

function explainCount(matches: Match[], index: number | undefined, window: TopLevelInfo): string {
  if (matches.length === 0)
    return 'Nothing there looks like it. It may be greyed, scrolled away or drawn in another way.';
  if (index !== undefined) return `It is there ${matches.length === 1 ? 'once' : `${matches.length} times`}.`;
  const places = matches.map(({ rect }) => `${rect.x - window.rect.x},${rect.y - window.rect.y}`);
  const count = matches.length === MOST_MATCHES ? `${MOST_MATCHES} or more` : matches.length;
  return `${count} places look like it: ${places.join(' and ')}. Say which with a number or with Inside, or record the step again.`;
}

const lastSearches = new WeakMap<
  RunContext,
  { pattern: Pattern; image: Image; most: number; found: Match[] }
>();

/** A wait looks many times a second, mostly at a window that has not changed. */
function search(run: RunContext, pattern: Pattern, image: Image, most: number): Match[] {
  const last = lastSearches.get(run);
  if (last?.pattern === pattern && last.most === most && last.image.equals(image)) return last.found;
  const found = findPattern(pattern, greyOf(image), most);
  lastSearches.set(run, { pattern, image, most, found });
  return found;
}

export function lookForPicture(run: RunContext, window: TopLevelInfo, selector: PictureSelector): Look {
  const { desktop, reader, pictures } = run;
  const { picture, index, inside } = selector;
  const [scope] = inside ? meantControls(reader.read(window), inside, reader) : [];
  if (inside && !scope) return { miss: 'No control matches what follows Inside.' };
  const scene = sceneOf(desktop, window, { area: scope?.rect });
  if (!scene) return { miss: `The ${scope ? 'control' : 'window'} is not on the screen.` };
  const most = index === undefined ? MOST_MATCHES : Infinity;
  const matches = search(run, pictures.get(picture)!, scene.image, most).map(({ rect, scale }) => {
    return { rect: { ...rect, x: rect.x + scene.rect.x, y: rect.y + scene.rect.y }, scale };
  });
  const [cover] = scene.covers;
  // What is hidden may be one of those that the number counts.
  const isCounted = index === undefined ? matches.length === 1 : !cover;
  const match = isCounted && matches[(index ?? 1) - 1];
  if (match) return { match };
  const covered = cover ? ` A part of the window is covered by ${describeWindow(cover)}.` : '';
  return { miss: explainCount(matches, index, window) + covered, isCovered: !!cover };
}

export function explainPicture(
  run: RunContext,
  window: TopLevelInfo,
  selector: PictureSelector,
): Explanation {
  const look = lookForPicture(run, window, selector);
  return {
    reason: 'miss' in look ? look.miss : 'The picture showed only after the time was up.',
    nearest: [],
  };
}

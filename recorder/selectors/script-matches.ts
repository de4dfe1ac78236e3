// What the lines of a script find among the windows that are open now.
import type { Rect, TopLevelInfo, WindowInfo } from '../../native-bridge/desktop/model';
import type { CaretMatches, OpenNow } from '../contract/spy';
import { messageOf } from '../message-of';
import { parse } from '../language/parser';
import type { ControlSelector, Statement, StatementOf, Text } from '../language/syntax';
import { allStatements, literalText, statementsAt } from '../language/walk';
import { candidatesFor } from './candidates';
import { isRealWindow } from './captions';
import { isProcessNamed, matchesCaption } from './match-text';
import { describeControl } from '../snapshot/names';
import { windowTarget } from './suggest';
import { withTimeLimit } from '../reading/time-limit';
import type { Survey } from '../reading/keeping-reader';

type WindowBlock = StatementOf<'WhenWindow'>;

const MOST_FRAMES = 40;
const MOST_COMPLETIONS = 200;

function valueOf(text: Text): string {
  const value = literalText(text);
  if (value === null) throw new Error('It uses a bookmark, which is chosen only when the script runs.');
  return value;
}

function resolved({ pattern, ...rest }: ControlSelector): ControlSelector<string> {
  return pattern ? { ...rest, pattern: { ...pattern, text: valueOf(pattern.text) } } : rest;
}

/** The open windows of the program that is the target at an offset, or of all programs if that is not known. */
function targetWindows(open: TopLevelInfo[], statements: Statement[], offset: number): TopLevelInfo[] {
  const wait = allStatements(statements).findLast(
    (statement) => statement.kind === 'WaitProcess' && (statement.span?.start ?? 0) < offset,
  );
  const name = wait?.kind === 'WaitProcess' ? literalText(wait.name) : null;
  return name === null ? open : open.filter((window) => isProcessNamed(window.processName, name));
}

function windowsFor(survey: Survey, windows: TopLevelInfo[], block: WindowBlock): TopLevelInfo[] {
  const caption = valueOf([block.caption]);
  const titled = withTimeLimit(() => windows.filter((window) => matchesCaption(window.text, caption)));
  const control = block.control && resolved(block.control);
  return control ? titled.filter(({ handle }) => survey.meant(handle, control).length > 0) : titled;
}

function placeAt(survey: Survey, text: string, offset: number): Place {
  const { statements } = parse(text).script;
  const around = statementsAt(statements, offset);
  const open = survey.topLevels('visible').filter(isRealWindow);
  return {
    statement: around.at(-1),
    block: around.findLast((statement) => statement.kind === 'WhenWindow'),
    open,
    windows: targetWindows(open, statements, offset),
  };
}

interface Place {
  statement: Statement | undefined;
  block: WindowBlock | undefined;
  open: TopLevelInfo[];
  /** Those of `open` that the script can see there. */
  windows: TopLevelInfo[];
}

/** The frontmost window that the statements at a place would act on. */
function windowAt(survey: Survey, { block, windows }: Place): TopLevelInfo | undefined {
  return (block ? windowsFor(survey, windows, block) : windows)[0];
}

function find(
  survey: Survey,
  place: Place,
  statement: StatementOf<'WhenWindow' | 'SelectControl'>,
): WindowInfo[] {
  if (statement.kind === 'WhenWindow') return windowsFor(survey, place.windows, statement);
  const window = windowAt(survey, place);
  if (!window) throw new Error('Its window is not open.');
  return survey.meant(window.handle, resolved(statement.control));
}

export function matchesAt(
  survey: Survey,
  text: string,
  offset: number,
): { matches: CaretMatches; rects: Rect[] } | null {
  const place = placeAt(survey, text, offset);
  const { statement } = place;
  if (!statement?.span || (statement.kind !== 'WhenWindow' && statement.kind !== 'SelectControl'))
    return null;
  const { line, start } = statement.span;
  // A block's span takes in its body, where the caret is not on the `WhenWindow`.
  if (statement.kind === 'WhenWindow' && text.slice(start, offset).includes('\n')) return null;
  try {
    const found = find(survey, place, statement);
    const subject = statement.kind === 'WhenWindow' ? 'window' : 'control';
    return {
      matches: { state: 'counted', line, subject, count: found.length },
      rects: found.slice(0, MOST_FRAMES).flatMap(({ handle }) => survey.windows.drawnRect(handle) ?? []),
    };
  } catch (error) {
    return { matches: { state: 'unknown', line, reason: messageOf(error) }, rects: [] };
  }
}

function selectorsAt(survey: Survey, place: Place): OpenNow['selectors'] {
  let window: TopLevelInfo | undefined;
  try {
    window = windowAt(survey, place);
  } catch {
    // The block's window cannot be told now, and `matchesAt` says why.
    return [];
  }
  const controls = window ? survey.everything(window.handle) : [];
  const source = survey.source();
  return controls
    .filter((control) => control.visible)
    .slice(0, MOST_COMPLETIONS)
    .flatMap((control) => {
      const [best] = candidatesFor(controls, control, source);
      return best ? [{ source: best.source, description: describeControl(controls, control) }] : [];
    });
}

export function openNow(survey: Survey, text: string, offset: number): OpenNow {
  const place = placeAt(survey, text, offset);
  const titled = place.windows.filter((window) => window.text !== '');
  return {
    processNames: [...new Set(place.open.map((window) => window.processName))].filter(Boolean).sort(),
    windows: titled.map((window) => windowTarget(survey.scene(window, place.open))),
    selectors: selectorsAt(survey, place),
  };
}

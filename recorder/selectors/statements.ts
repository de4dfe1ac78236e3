// The lines that a suggestion becomes.
import type { Point } from '../../native-bridge/desktop/model';
import { elementComment } from '../language/element-mark';
import { printScript } from '../language/print';
import type { Comment, ControlSelector, Literal, Statement, StatementOf } from '../language/syntax';
import { mapTexts } from '../language/walk';
import type { WindowTarget } from '../snapshot/snapshot';
import type { Candidate, Suggestion } from './candidate';

export function literal(value: string): Literal {
  return { kind: 'literal', value };
}

export function toScriptSelector(selector: ControlSelector<string>): ControlSelector {
  return mapTexts(selector, (text) => [literal(text)]);
}

export function waitProcess({ processName }: WindowTarget): Statement {
  return { kind: 'WaitProcess', name: [literal(processName)] };
}

export function whenWindow(
  { caption, control, element }: WindowTarget,
  body: Statement[],
): StatementOf<'WhenWindow'> {
  return {
    kind: 'WhenWindow',
    caption: literal(caption),
    ...(control && { control: toScriptSelector(control) }),
    ...(element && { trailingComment: elementComment() }),
    poll: false,
    body,
  };
}

/** With a comment that names the control, where the selector alone would tell the reader nothing. */
export function selectControl(
  { selector, element, document }: Candidate,
  description: string | null,
): Statement {
  const speaksForItself =
    selector.pattern !== undefined || selector.name !== undefined || selector.beside !== undefined;
  const name = !speaksForItself && description?.startsWith('"') ? description : null;
  const place = document === undefined || name?.startsWith(`"${document}" `) ? null : `in "${document}"`;
  const remark = [name, place].filter(Boolean).join(' ') || null;
  const comment = element ? elementComment(remark) : remark !== null && { text: `// ${remark}` };
  return {
    kind: 'SelectControl',
    control: toScriptSelector(selector),
    ...(comment && { trailingComment: comment }),
  };
}

const DEPENDS_ON_POSITION: Comment = {
  text: '// Depends on position: there is no control at this spot',
};

function clickAt(offset: Point, inControl: boolean): Statement {
  return { kind: 'LeftClick', at: offset, inControl, trailingComment: DEPENDS_ON_POSITION };
}

/** What goes into the window's block. `candidate` is null for the window itself. */
export function blockBody(
  { description, offset, choice }: Suggestion,
  candidate: Candidate | null,
): Statement[] {
  if (choice) return [choice];
  return [
    ...(candidate ? [selectControl(candidate, description)] : []),
    ...(offset ? [clickAt(offset, candidate !== null)] : []),
  ];
}

/** A whole script that goes to it by its best selector. */
export function scriptOf(suggestion: Suggestion): string {
  const block = whenWindow(suggestion.window, blockBody(suggestion, suggestion.candidates[0] ?? null));
  return printScript({ inOrder: false, statements: [waitProcess(suggestion.window), block] });
}

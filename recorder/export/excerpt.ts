// Some lines of a script as a script of their own.
import { isInOrderComment } from '../language/print';
import type { Script, Statement } from '../language/syntax';
import { allStatements, isBlock } from '../language/walk';
import { isInput, isRead, usesOfSelection } from './plan/actions';

/** Offsets into the script's text. */
export interface TextRange {
  start: number;
  end: number;
}

const bare = (statement: Statement): Statement => ({ ...statement, blankLineBefore: false });

function within(statements: Statement[], range: TextRange): Statement[] {
  const touched = statements.filter(({ span }) => span && span.start < range.end && span.end > range.start);
  const kept = touched.map((each) => (isBlock(each) ? { ...each, body: within(each.body, range) } : each));
  const [first] = touched;
  if (!first) return [];
  const earlier = statements.slice(0, statements.indexOf(first));
  const selection = earlier.findLast(({ kind }) => kind === 'SelectControl' || kind === 'UnSelect');
  const user = kept.find((each) => each.kind === 'SelectControl' || isInput(each) || isRead(each));
  const isNeeded =
    user && (usesOfSelection(user) > 0 || (user.kind === 'SendKeys' && selection === earlier.at(-1)));
  return selection?.kind === 'SelectControl' && isNeeded ? [bare(selection), ...kept] : kept;
}

/** The statements that the range touches, with the program, the window and the selection that they work in. */
export function excerpt({ statements, inOrder }: Script, range: TextRange): Script {
  const kept = within(statements, range).filter(
    (each) => each.kind !== 'Comment' || !isInOrderComment(each.text),
  );
  const isProgram = ({ kind }: Statement): boolean => kind === 'StartProcess' || kind === 'WaitProcess';
  const works = (each: Statement): boolean => isInput(each) || isRead(each) || each.kind === 'SelectControl';
  const first = kept.find(
    (each) => isProgram(each) || works(each) || /^(?:WhenWindow|BringTo)/.test(each.kind),
  );
  if (!first || isProgram(first)) return { inOrder, statements: kept };
  const program = allStatements(statements).findLast(
    (each) => isProgram(each) && (each.span?.end ?? 0) <= range.start,
  );
  const lead: Statement[] = [];
  if (program?.kind === 'WaitProcess') lead.push({ ...bare(program), trailingComment: undefined });
  if (program?.kind === 'StartProcess')
    lead.push({ kind: 'WaitProcess', name: [program.morphs ?? program.exe] });
  if (works(first)) lead.push({ kind: 'BringToForeground' });
  return { inOrder, statements: [...lead, ...kept] };
}

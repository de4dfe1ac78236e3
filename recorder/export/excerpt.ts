// Some lines of a script as a script of their own.
import { isInOrderComment } from '../language/print';
import type { Located, Script, Statement } from '../language/syntax';
import { allStatements, isBlock, type Block } from '../language/walk';
import { isInput, isRead, usesOfSelection } from './plan/actions';

/** Offsets into the script's text. An empty range is a caret, which touches what ends or starts there. */
export interface TextRange {
  start: number;
  end: number;
}

const bare = (statement: Statement): Statement => ({ ...statement, blankLineBefore: false });
const isProgram = ({ kind }: Statement): boolean => kind === 'StartProcess' || kind === 'WaitProcess';
const selects = ({ kind }: Statement): boolean => kind === 'SelectControl' || kind === 'UnSelect';
const works = (each: Statement): boolean => isInput(each) || isRead(each) || each.kind === 'SelectControl';
const endsBefore = ({ span }: Located, { start }: TextRange): boolean => !!span && span.end <= start;

function mayMoveFocus(each: Statement): boolean {
  if (each.kind === 'SendKeys') return each.items.some(({ kind }) => kind === 'key');
  return isBlock(each) || (isInput(each) && usesOfSelection(each) === 0);
}

/** Puts back the `SelectControl` that stands before the range, where the first step needs it. */
function withSelection(kept: Statement[], earlier: Statement[]): Statement[] {
  const [selection, ...since] = earlier.slice(Math.max(0, earlier.findLastIndex(selects)));
  if (selection?.kind !== 'SelectControl') return kept;
  const hasFocus = (at: number): boolean => ![...since, ...kept.slice(0, at)].some(mayMoveFocus);
  const at = kept.findIndex(
    (each, index) =>
      selects(each) || usesOfSelection(each) > 0 || (each.kind === 'SendKeys' && hasFocus(index)),
  );
  const user = kept[at];
  if (!user || selects(user)) return kept;
  // The first click after `SelectItem` goes to the chosen row.
  const last = since.findLast(isInput);
  const choice = last?.kind === 'SelectItem' && 'at' in user ? [last] : [];
  return [...kept.slice(0, at), ...[selection, ...choice].map(bare), ...kept.slice(at)];
}

/** A block whose first line is not in the range stays only around steps that work in its own window. */
function cutBlock(block: Block, range: TextRange, hasStart: boolean): Statement[] {
  const body = within(block.body, range, hasStart);
  if (block.kind === 'WhenVaultLaunch') return hasStart ? [{ ...block, body }] : body;
  const hasMovedOn = allStatements(block.body).some((each) => isProgram(each) && endsBefore(each, range));
  const isUsed = !hasMovedOn && body.some((each) => works(each) || each.kind === 'ExpectClosed');
  return isUsed || !endsBefore(block.control ?? block.caption, range) ? [{ ...block, body }] : body;
}

function touches({ span }: Located, { start, end }: TextRange): boolean {
  if (!span) return false;
  return start === end ? span.start <= start && start <= span.end : span.start < end && span.end > start;
}

function within(statements: Statement[], range: TextRange, hasStart: boolean): Statement[] {
  const [first, ...rest] = statements.filter((each) => touches(each, range));
  if (!first) return [];
  const own = withSelection([bare(first), ...rest], statements.slice(0, statements.indexOf(first)));
  return own.flatMap((each) => (isBlock(each) ? cutBlock(each, range, hasStart) : each));
}

/** The statements that the range touches, with the program, the window and the selection that they work in. */
export function excerpt({ statements, inOrder }: Script, range: TextRange): Script {
  const all = allStatements(statements);
  const hasStart = all.some((each) => each.kind === 'StartProcess' && touches(each, range));
  const kept = within(statements, range, hasStart).filter(
    (each) => each.kind !== 'Comment' || !isInOrderComment(each.text),
  );
  const first = kept.find(
    (each) => isProgram(each) || works(each) || /^(?:WhenWindow|BringTo)/.test(each.kind),
  );
  if (!first || isProgram(first)) return { inOrder, statements: kept };
  const program = all.findLast((each) => isProgram(each) && endsBefore(each, range));
  const lead: Statement[] = [];
  if (program?.kind === 'WaitProcess') lead.push({ ...bare(program), trailingComment: undefined });
  if (program?.kind === 'StartProcess')
    lead.push({ kind: 'WaitProcess', name: [program.morphs ?? program.exe], span: program.span });
  if (works(first)) lead.push({ kind: 'BringToForeground', span: first.span });
  return { inOrder, statements: [...lead, ...kept] };
}

// Where a suggestion goes in a script that is already written.
import { parse } from '../language/parser';
import { INDENT, printSelector, printStatement } from '../language/print';
import type { Statement, StatementOf } from '../language/syntax';
import { allStatements, literalText, statementsAt } from '../language/walk';
import type { Candidate, Suggestion, WindowTarget } from '../selectors/candidate';
import { fold, isProcessNamed, matchesCaption } from '../selectors/match-text';
import { blockBody, waitProcess, whenWindow } from '../selectors/statements';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The edits are in order and do not overlap. `caret` is an offset into the edited text. */
export interface InsertPlan {
  edits: Edit[];
  caret: number;
}

/** An edit, and how much of its text comes before the caret. */
interface Placed extends Edit {
  beforeCaret: number;
}

type WindowBlock = StatementOf<'WhenWindow'>;

/** This runs in the page, which has no way to stop an expression, so one that could run long is not tried. */
function mayRunLong(caption: string): boolean {
  const bare = caption.replace(/\\./g, '');
  return /\)[*+{]/.test(bare) || (bare.match(/[*+?{]/g) ?? []).length > 3;
}

function meansWindow(block: WindowBlock, target: WindowTarget): boolean {
  if (block.caption.kind !== 'literal') return false;
  const { value } = block.caption;
  const control = target.control && printSelector(target.control);
  if (control !== undefined && (!block.control || printSelector(block.control) !== control)) return false;
  if (value === target.caption) return true;
  return mayRunLong(value) ? fold(target.title).includes(fold(value)) : matchesCaption(target.title, value);
}

/** False only when the statement is known to name another program. */
function mayWaitFor(statement: StatementOf<'WaitProcess'>, { processName }: WindowTarget): boolean {
  const name = literalText(statement.name);
  return name === null || isProcessNamed(processName, name);
}

/** The blocks for the window, and whether its program is the target where the script ends. */
function findBlocks(
  statements: Statement[],
  target: WindowTarget,
): { blocks: WindowBlock[]; endsOnTarget: boolean } {
  const blocks: WindowBlock[] = [];
  let onTarget = true;
  for (const statement of allStatements(statements)) {
    if (statement.kind === 'WaitProcess') onTarget = mayWaitFor(statement, target);
    if (statement.kind === 'WhenWindow' && onTarget && meansWindow(statement, target)) blocks.push(statement);
  }
  return { blocks, endsOnTarget: onTarget };
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

function intoBlock(text: string, block: WindowBlock, body: Statement[]): Placed {
  const { start = 0, end = text.length } = block.span ?? {};
  const indent = /^[ \t]*/.exec(text.slice(lineStart(text, start)))?.[0] ?? '';
  const isClosed = text[end - 1] === '}' && block.body.at(-1)?.span?.end !== end;
  const close = isClosed ? end - 1 : end;
  const afterLast = text.slice(0, close).trimEnd().length;
  if (body.length === 0) return { start: afterLast, end: afterLast, text: '', beforeCaret: 0 };
  const lines = body.map((statement) => `\n${indent}${INDENT}${printStatement(statement)}`).join('');
  return {
    start: afterLast,
    end: close,
    text: isClosed ? `${lines}\n${indent}` : lines,
    beforeCaret: lines.length,
  };
}

function atEnd(text: string, statements: Statement[]): Placed {
  const start = text.trimEnd().length;
  const lines =
    (start > 0 ? '\n\n' : '') + statements.map((statement) => printStatement(statement)).join('\n');
  return { start, end: text.length, text: `${lines}\n`, beforeCaret: lines.length - '\n}'.length };
}

/** Before the first block, and so after whatever starts the program. */
function beforeFirstBlock(text: string, statements: Statement[], statement: Statement): Edit | null {
  let at = statements.findIndex(({ kind }) => kind === 'WhenWindow');
  if (at < 0) return null;
  // A comment straight above a block belongs to it, unless it heads the script.
  let first = at;
  while (statements[first - 1]?.kind === 'Comment' && !statements[first]?.blankLineBefore) first--;
  if (first > 0) at = first;
  const offset = statements[at]?.span?.start ?? 0;
  const start = text.slice(lineStart(text, offset), offset).trim() === '' ? lineStart(text, offset) : offset;
  return { start, end: start, text: `${printStatement(statement)}\n` };
}

/**
 * Puts a control's lines at the end of the block for its window, the one around the caret if there are
 * several. Adds the block, and `WaitProcess`, where the script lacks them.
 */
export function planInsert(
  text: string,
  suggestion: Suggestion,
  candidate: Candidate | null,
  caret: number = -1,
): InsertPlan {
  const { statements } = parse(text).script;
  const target = suggestion.window;
  const { blocks, endsOnTarget } = findBlocks(statements, target);
  const aroundCaret = statementsAt(statements, caret);
  const block = blocks.findLast((each) => aroundCaret.includes(each)) ?? blocks.at(-1);
  const body = blockBody(suggestion, candidate);

  const hasWait = allStatements(statements).some(({ kind }) => kind === 'WaitProcess');
  // Blocks that are there for other windows may belong to another program, so they get no target of ours.
  const earlyWait = block && !hasWait ? beforeFirstBlock(text, statements, waitProcess(target)) : null;
  const lateWait = hasWait && endsOnTarget ? [] : [waitProcess(target)];
  const placed = block ? intoBlock(text, block, body) : atEnd(text, [...lateWait, whenWindow(target, body)]);

  const inLineEnds = (lines: string): string =>
    text.includes('\r\n') ? lines.replaceAll('\n', '\r\n') : lines;
  const edits = [...(earlyWait ? [earlyWait] : []), placed]
    .filter((edit) => edit.text !== '')
    .map(({ start, end, text: lines }) => ({ start, end, text: inLineEnds(lines) }));
  const added = (earlyWait?.text ?? '') + placed.text.slice(0, placed.beforeCaret);
  return { edits, caret: placed.start + inLineEnds(added).length };
}

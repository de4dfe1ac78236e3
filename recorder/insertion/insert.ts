// Where a suggestion goes in a script that is already written.
import { printStatement } from '../language/print';
import type { Statement } from '../language/syntax';
import { statementsAt, type Block } from '../language/walk';
import type { Candidate, Suggestion } from '../selectors/candidate';
import { blockBody, waitProcess, whenWindow } from '../selectors/statements';
import { meansWindow, planOf, WrittenScript, type Edit, type InsertPlan } from './written-script';

function endOfBody(text: string, { span, body }: Block): number {
  const end = span?.end ?? text.length;
  const isClosed = text[end - 1] === '}' && body.at(-1)?.span?.end !== end;
  return text.slice(0, isClosed ? end - 1 : end).trimEnd().length;
}

/** Before the first block, and so after whatever starts the program. */
function beforeFirstBlock(written: WrittenScript, statement: Statement): Edit[] {
  const { statements } = written.script;
  let at = statements.findIndex(({ kind }) => kind === 'WhenWindow');
  if (at < 0) return [];
  // A comment straight above a block belongs to it, unless it heads the script.
  let first = at;
  while (statements[first - 1]?.kind === 'Comment' && !statements[first]?.blankLineBefore) first--;
  if (first > 0) at = first;
  const offset = statements[at]?.span?.start ?? 0;
  const before = written.lineUpTo(offset);
  const start = before.trim() === '' ? offset - before.length : offset;
  return [{ start, end: start, text: printStatement(statement) + written.lineEnd }];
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
  const written = new WrittenScript(text);
  const { processName, title } = suggestion.window;
  const wait = waitProcess(suggestion.window);
  const wanted = whenWindow(suggestion.window, blockBody(suggestion, candidate));
  const blocks = written.all
    .filter((statement) => meansWindow(statement, wanted, title))
    .filter(({ span }) => written.isTargetAt(span?.start ?? 0, processName) !== false);
  const aroundCaret = statementsAt(written.script.statements, caret);
  const block = blocks.findLast((each) => aroundCaret.includes(each)) ?? blocks.at(-1);
  const endsOnTarget = written.isTargetAt(text.length, processName);

  if (block) {
    const earlyWait = endsOnTarget === null ? beforeFirstBlock(written, wait) : [];
    return planOf(earlyWait, written.linesAfter(endOfBody(text, block), wanted.body, block));
  }
  // Blocks that are there for other windows may belong to another program, so they get no target of ours.
  const added: Statement[] = endsOnTarget
    ? [{ ...wanted, blankLineBefore: true }]
    : [{ ...wait, blankLineBefore: true }, wanted];
  const plan = planOf([], written.linesAfter(text.trimEnd().length, added));
  return { ...plan, caret: plan.caret - `${written.lineEnd}}`.length };
}

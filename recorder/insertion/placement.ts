// Where a recording goes in a script that is already written.
import { parse } from '../language/parser';
import { IN_ORDER_COMMENT, printScript, printStatement } from '../language/print';
import type { Script, Statement } from '../language/syntax';
import { allStatements, isBlock, literalText, statementsAt, type Block } from '../language/walk';
import { fold, isProcessNamed } from '../selectors/match-text';

export interface Placed {
  text: string;
  /** The end of the last recorded line. */
  caret: number;
}

/** Gives the script with a recording in it. */
export type Placement = (recording: Script) => Placed;

/** After the statement at the caret, or its line. In the head of a block, at the start of its body. */
function pointAfter(text: string, statements: Statement[], caret: number): number {
  const inner = statementsAt(statements, caret).at(-1);
  const { start = caret, end = caret } = inner?.span ?? {};
  let from = end;
  if (inner && isBlock(inner) && caret < end) {
    const headEnd = inner.kind === 'WhenWindow' ? (inner.control ?? inner.caption).span?.end : start;
    from = Math.max(caret, text.indexOf('{', headEnd) + 1);
    if (text.slice(from, end).trim() === '}' && text.slice(0, from).endsWith('\n')) from--;
  }
  const rest = /^[ \t]*(?:\/\/.*)?(?=\n|$)/.exec(text.slice(from));
  return text.slice(0, from + (rest?.[0].length ?? 0)).trimEnd().length;
}

function isSameWindow(block: Block | undefined, recorded: Statement | undefined): boolean {
  if (block?.kind !== 'WhenWindow' || recorded?.kind !== 'WhenWindow') return false;
  const [written, seen] = [block, recorded].map(({ caption }) => literalText([caption]));
  return !!written && !!seen && (fold(written).includes(fold(seen)) || fold(seen).includes(fold(written)));
}

/** Without the lines that get the program going, if the script has it as its target by then. */
function withoutOpening(recorded: Statement[], earlier: Statement[]): Statement[] {
  const [target, wanted] = [earlier.findLast(isWait), recorded.find(isWait)];
  if (!target || !wanted) return recorded;
  const name = literalText(target.name);
  const isTarget = name === null || isProcessNamed(literalText(wanted.name) ?? '', name);
  return isTarget ? recorded.slice(recorded.indexOf(wanted) + 1) : recorded;
}

function isWait(statement: Statement): statement is Extract<Statement, { kind: 'WaitProcess' }> {
  return statement.kind === 'WaitProcess';
}

function lines(statements: Statement[], depth: number): string {
  return statements
    .map((one) => `\n${one.blankLineBefore && depth === 0 ? '\n' : ''}${printStatement(one, depth)}`)
    .join('');
}

export function placementAt(text: string, caret: number): Placement {
  if (text.trim() === '') {
    return (recording) => {
      const whole = printScript(recording);
      return { text: whole, caret: whole.length - 1 };
    };
  }
  const { statements, inOrder } = parse(text).script;
  const all = allStatements(statements);
  const mark = inOrder || all.some(isBlock) ? '' : `${IN_ORDER_COMMENT}\n`;
  const at = pointAfter(text, statements, caret);
  const around = all.filter(isBlock).filter(({ span }) => span && span.start < at && at < span.end);
  const earlier = all.filter(({ span }) => span && span.start < at);
  const [outermost] = around;
  const blockEnd = outermost?.span?.end ?? at;
  // Other windows follow the block, unless lines of its own must come after them.
  const isAtEnd = /^[\s}]*$/.test(text.slice(at, blockEnd));

  return (recording) => {
    const recorded = withoutOpening(recording.statements, earlier);
    const [first] = recorded;
    const joined = first && isBlock(first) && isSameWindow(around.at(-1), first) ? first.body : null;
    const others = joined ? recorded.slice(1) : recorded;
    let head = mark + text.slice(0, at) + lines(joined ?? [], around.length);
    let tail = text.slice(at);
    if (isAtEnd && others.length > 0) {
      const after = pointAfter(text, statements, blockEnd);
      head += text.slice(at, after) + lines(others, 0);
      tail = text.slice(after);
    } else head += lines(others, around.length);
    const startsLine = tail === '' || tail.startsWith('\n') || recorded.length === 0;
    return { text: head + (startsLine ? '' : '\n') + tail, caret: head.length };
  };
}

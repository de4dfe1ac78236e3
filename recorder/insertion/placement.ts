// Where a recording goes in a script that is already written.
import { IN_ORDER_COMMENT, printScript } from '../language/print';
import type { Script, Statement } from '../language/syntax';
import { isBlock, literalText, statementsAt } from '../language/walk';
import { meansWindow, planOf, WrittenScript, type InsertPlan } from './written-script';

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
  const rest = /^[ \t]*(?:\/\/.*)?(?=\r?\n|$)/.exec(text.slice(from));
  return text.slice(0, from + (rest?.[0].length ?? 0)).trimEnd().length;
}

/** Without the lines that get the program going, if the script has it as its target by then. */
function withoutOpening(recorded: Statement[], written: WrittenScript, at: number): Statement[] {
  const wait = recorded.find((statement) => statement.kind === 'WaitProcess');
  const isTarget = wait && !wait.instance && written.isTargetAt(at, literalText(wait.name) ?? '');
  return isTarget ? recorded.slice(recorded.indexOf(wait) + 1) : recorded;
}

function applied(text: string, { edits, caret }: InsertPlan): Placed {
  return {
    text: edits.reduceRight(
      (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
      text,
    ),
    caret,
  };
}

export function placementAt(text: string, caret: number): Placement {
  if (text.trim() === '') {
    return (recording) => {
      const whole = printScript(recording);
      return { text: whole, caret: whole.length - 1 };
    };
  }
  const written = new WrittenScript(text);
  const { statements, inOrder } = written.script;
  const blocks = written.all.filter(isBlock);
  const mark = {
    start: 0,
    end: 0,
    text: inOrder || blocks.length > 0 ? '' : IN_ORDER_COMMENT + written.lineEnd,
  };
  const at = pointAfter(text, statements, caret);
  const around = blocks.filter(({ span }) => span && span.start < at && at < span.end);
  const [block, blockEnd] = [around.at(-1), around[0]?.span?.end];
  // Other windows follow the block, unless lines of its own must come after them.
  const isAtEnd = blockEnd !== undefined && /^[\s}]*$/.test(text.slice(at, blockEnd));

  return (recording) => {
    const recorded = withoutOpening(recording.statements, written, at);
    const [first] = recorded;
    // A recording keeps no titles, so its caption stands for one.
    const joins =
      block && first?.kind === 'WhenWindow' && meansWindow(block, first, literalText([first.caption]) ?? '');
    const [joined, others] = joins ? [first.body, recorded.slice(1)] : [[], recorded];
    if (!isAtEnd || others.length === 0)
      return applied(text, planOf([mark], written.linesAfter(at, [...joined, ...others], block)));
    const following = written.linesAfter(pointAfter(text, statements, blockEnd), others);
    return applied(text, planOf([written.linesAfter(at, joined, block)], following));
  };
}

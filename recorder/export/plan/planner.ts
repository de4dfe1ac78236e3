// Walks through a script once, and has a writer say each step.
import { DEFAULT_TIMEOUTS } from '../../language/defaults';
import { isInOrderComment, printHeader } from '../../language/print';
import type { AttributeName, Comment, Statement } from '../../language/syntax';
import { attributesIn } from '../../language/walk';
import { Unsupported } from '../generator';
import { Blocks } from './blocks';
import { commentLine, commentLines, remarked } from './comments';
import { Programs } from './programs';
import { Selection, withKeysAimed } from './selection';
import type { Session } from './session';

/** Registered blocks need no turn before these, or get one within them. */
const NEEDS_NO_TURN = /^(?:Comment|Wait|WhenWindow|OnError)$/;

/** The statements for which the selection made at `at` holds. */
function following(statements: Statement[], at: number): Statement[] {
  let end = at + 1;
  while (end < statements.length && !/^(?:SelectControl|UnSelect)$/.test(statements[end]?.kind ?? '')) end++;
  return statements.slice(at + 1, end);
}

export class Planner {
  readonly programs: Programs;
  private readonly blocks: Blocks;
  private readonly attributes: Set<AttributeName>;

  constructor(private readonly session: Session) {
    this.programs = new Programs(session);
    this.blocks = new Blocks(session, this.programs, (body, window) => this.lines(body, window));
    this.attributes = new Set(attributesIn(session.script.statements).map(({ name }) => name));
  }

  allLines(): string[] {
    const { script, context } = this.session;
    const lines = this.lines(script.statements);
    const hasEnded = context.snippet || script.statements.at(-1)?.kind === 'Exit';
    return hasEnded ? lines : [...lines, ...this.blocks.end(true, true)];
  }

  private lines(given: Statement[], window?: string): string[] {
    const { session } = this;
    const [statements, selection] = [withKeysAimed(given), new Selection(session, this.programs)];
    const remarks: Comment[] = [];
    const lines = statements.flatMap((statement, at) => {
      const [previous, { kind }] = [statements[at - 1], statement];
      const isDue = this.blocks.areServed && previous?.kind !== 'SelectControl' && !NEEDS_NO_TURN.test(kind);
      const served = isDue ? session.write('serve', { milliseconds: 0 }) : [];
      const written = this.orFailure(statement, () =>
        statement.kind === 'SelectControl'
          ? selection.select(statement, following(statements, at))
          : this.statement(statement, selection, window),
      );
      if (statement.trailingComment) remarks.push(statement.trailingComment);
      const isFolded = kind === 'SelectControl' && written.length === 0;
      const own = isFolded ? [] : remarked(session.writer.commentMark, written, remarks.splice(0));
      const opensBlock = kind === 'WhenWindow' && previous?.kind !== 'Comment' && !session.context.snippet;
      return [...(statement.blankLineBefore || opensBlock ? [''] : []), ...served, ...own];
    });
    return lines[0] === '' ? lines.slice(1) : lines;
  }

  private orFailure(statement: Statement, write: () => string[]): string[] {
    const { session } = this;
    session.current = statement;
    this.programs.isJustStarted &&= /^(?:Comment|OnError|WaitProcess|WhenVaultLaunch)$/.test(statement.kind);
    try {
      const lines = write();
      const renewal = session.values.renewal(this.attributes);
      session.assigned.push(...renewal.map(({ input }) => input));
      return [...lines, ...renewal.flatMap((step) => session.write('assign', step))];
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      session.context.refuse(statement, error.message, `The export fails at this step. ${error.remedy}`);
      // Whatever OnError says: the job cannot be done without this step.
      const failure = session.write('fail', { text: [`${printHeader(statement)} was not exported.`] });
      if (statement.kind !== 'WhenWindow' || !statement.control) return failure;
      // Its body is still written, for whoever mends the export.
      const plain = { ...statement, control: undefined };
      return [...failure, ...this.orFailure(plain, () => this.blocks.window(plain))];
    }
  }

  private statement(statement: Statement, selection: Selection, window?: string): string[] {
    const { session, programs, blocks } = this;
    const { values, context, writer } = session;
    const isError = statement.kind.endsWith('Error');
    switch (statement.kind) {
      case 'Comment':
        return isInOrderComment(statement.text) ? [] : commentLines(writer.commentMark, statement);
      case 'OnError':
        session.isTolerant = statement.action === 'Continue' && !context.snippet;
        if (statement.action === 'Continue' && context.snippet)
          context.warn(
            statement,
            'These lines stop at an error.',
            'Export the whole script to go on after one.',
          );
        return [];
      case 'StartProcess':
        return blocks.start(statement);
      case 'WaitProcess':
        return session.attempt(programs.attach(statement));
      case 'LaunchUrl':
        return session.attempt(programs.browse(statement));
      case 'BringToForeground':
        if (statement.method && statement.method !== 'BtfSwitch') {
          const message = `The runner raises the window in its own way, not by ${statement.method}.`;
          context.warn(statement, message, 'Try that it comes to the front.');
        }
        // The script goes on if it does not come.
        return session.attempt(programs.raise(statement.timeout), !context.snippet);
      case 'WhenWindow':
        return blocks.window(statement);
      case 'WhenVaultLaunch':
        return blocks.launched(statement.body);
      case 'ExpectClosed': {
        if (!window) throw new Unsupported('Its block has no window.');
        const { timeout = DEFAULT_TIMEOUTS.expectClosed } = statement;
        return session.attempt(session.write('closed', { variable: window, timeout }));
      }
      case 'UnSelect':
        return selection.clear();
      case 'Wait':
        return session.write(blocks.areServed ? 'serve' : 'pause', statement);
      case 'LogInfo':
      case 'LogError':
        return session.write('log', { text: values.masked(statement.text), isError });
      case 'AlertInfo':
      case 'AlertError': {
        const caption = statement.caption && values.masked(statement.caption);
        return session.write('alert', { text: values.masked(statement.text), caption, isError });
      }
      case 'Fail':
        return session.attempt(session.write('fail', { text: values.masked(statement.text) }));
      case 'Exit':
        return blocks.end(statement === session.script.statements.at(-1), false);
      case 'SelectBookmark':
      case 'InteractiveSelectBookmark':
        return this.leftOut(
          statement,
          'An export has no bookmarks.',
          'Set the BM_ variables to those of one.',
        );
      case 'SaveChanges':
        return this.leftOut(statement, 'An export stores nothing.', 'Store the new password yourself.');
      default:
        return selection.act(statement);
    }
  }

  private leftOut(statement: Statement, reason: string, remedy: string): string[] {
    this.session.context.warn(statement, reason, remedy);
    return [commentLine(this.session.writer.commentMark, `${statement.kind}: ${reason} ${remedy}`)];
  }
}

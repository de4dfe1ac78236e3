// Writes a script's statements, blocks and comments as lines of the target.
import { needsElement } from '../../language/element-mark';
import { isInOrderComment, printHeader } from '../../language/print';
import type { Comment, Script, Statement, StatementOf } from '../../language/syntax';
import { allStatements, isBlock, literalText, type Block } from '../../language/walk';
import { casementOnlyWord, isCasementOnly } from '../casement-only';
import type { ExportContext } from '../generator';
import { callFor } from './calls';
import { Unsupported, type Call, type Dialect } from './dialect';
import { capitalize, UNPRINTABLE } from './text';
import { Values } from './values';

type WhenWindow = StatementOf<'WhenWindow'>;

/** While one of these lies ahead, the target's exit during a `Wait` does not end the run. */
const OUTLIVES_TARGET: Statement['kind'][] = ['StartProcess', 'WaitProcess', 'SaveChanges'];

/** AutoIt limits the length of a line, comment or not. */
const LONGEST_COMMENT = /.{1,500}/gsu;

export function commentLine(dialect: Dialect, text: string): string {
  // The space also keeps a comment from being a directive, such as `#requires` or `;@Ahk2Exe`.
  return `${dialect.commentMark} ${text.replace(UNPRINTABLE, ' ')}`.trimEnd();
}

export class StepWriter {
  readonly functions: string[][] = [];
  private readonly values: Values;
  private readonly blockNames = new Map<string, number>();
  /** The blocks that are registered, and run when their time comes. */
  private readonly watchers: Block[];
  private readonly hasNestedWatchers: boolean;
  private readonly lastOutliving: number;
  /** In a plain run of blocks, as a recording is, nothing could tell that one was never left. */
  private readonly neverLeft: Set<Statement>;

  constructor(
    private readonly script: Script,
    private readonly dialect: Dialect,
    private readonly context: ExportContext,
  ) {
    this.values = new Values(dialect, context);
    const all = allStatements(script.statements);
    this.watchers = all
      .filter(isBlock)
      .filter((block) => block.kind !== 'WhenWindow' || !this.waitsInPlace(block));
    const outermost = new Set(script.statements);
    this.hasNestedWatchers = this.watchers.some((block) => !outermost.has(block));
    this.lastOutliving = all.findLast(({ kind }) => OUTLIVES_TARGET.includes(kind))?.span?.start ?? -1;
    const lastLoose = script.statements.findLastIndex(
      ({ kind }) => kind !== 'WhenWindow' && kind !== 'Comment',
    );
    this.neverLeft = new Set(this.watchers.length > 0 ? [] : script.statements.slice(lastLoose + 1));
  }

  lines(statements: Statement[]): string[] {
    const lines = statements.flatMap((statement) => {
      const written = this.statementOrFailure(statement);
      const [first = '', ...rest] = written;
      const above = statement.trailingComment ? this.comment(statement.trailingComment) : [];
      const remark = above.length === 1 ? above.pop() : undefined;
      return [
        ...(statement.blankLineBefore ? [''] : []),
        ...above,
        ...(written.length > 0 || remark ? [[first, remark].filter(Boolean).join('  '), ...rest] : []),
      ];
    });
    return lines[0] === '' ? lines.slice(1) : lines;
  }

  private statementOrFailure(statement: Statement): string[] {
    try {
      return this.statement(statement);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.context.refuse(statement, error.message, `The export fails at this step. ${error.remedy}`);
      const message = `${printHeader(statement)} was not exported. ${error.message}`;
      return [this.dialect.statement({ name: 'FailStep', args: [this.dialect.quote(message)] })];
    }
  }

  private statement(statement: Statement): string[] {
    const lacking = casementOnlyWord(statement);
    if (lacking !== undefined || isCasementOnly(statement)) {
      throw new Unsupported(
        `The export has no counterpart for ${lacking}.`,
        'Write the step by hand, or run the script with Casement.',
      );
    }
    if (needsElement(statement)) {
      throw new Unsupported(
        'This control is an accessible element, and the export reaches only controls that are windows.',
        'Reach it by keys or by a click position, or run the script with Casement.',
      );
    }
    switch (statement.kind) {
      case 'Comment':
        return isInOrderComment(statement.text) ? [] : this.comment(statement);
      case 'WhenWindow':
        return this.waitsInPlace(statement) ? this.waitingBlock(statement) : this.watchingBlock(statement);
      case 'WhenVaultLaunch':
        return this.callback({ name: 'WatchLaunch' }, 'Launched', statement.body);
      case 'Wait':
        return [this.dialect.statement(this.waitCall(statement))];
      case 'SelectBookmark':
      case 'InteractiveSelectBookmark':
        return this.leftOut(
          statement,
          'An export has no bookmarks to choose from.',
          'Set the BM_ variables to the one that you want.',
        );
      case 'SaveChanges':
        return this.leftOut(
          statement,
          'An export stores nothing.',
          'Put the new password in your vault yourself.',
        );
      default:
        if (statement.kind === 'BringToForeground' && statement.method && statement.method !== 'BtfSwitch') {
          this.context.warn(
            statement,
            `The runner raises the window in its own way, not by ${statement.method}.`,
            'Try that it comes to the front.',
          );
        }
        return [this.dialect.statement(callFor(statement, this.dialect, this.values))];
    }
  }

  private leftOut(statement: Statement, reason: string, remedy: string): string[] {
    this.context.warn(statement, reason, remedy);
    return [printHeader(statement), `${reason} ${remedy}`].map((text) => commentLine(this.dialect, text));
  }

  private comment({ text }: Comment): string[] {
    const body = text.startsWith('//') ? text.slice(2) : text.replace(/^\/\*+|\*\/$/g, '').trim();
    return body
      .split(/\r\n?|\n/)
      .flatMap((line) => line.trim().match(LONGEST_COMMENT) ?? [''])
      .map((line) => commentLine(this.dialect, line));
  }

  private waitsInPlace({ frequency }: WhenWindow): boolean {
    return this.script.inOrder && frequency !== 'EveryTime';
  }

  private windowCall(name: string, { caption, control, timeout }: WhenWindow): Call {
    return {
      name,
      args: [this.values.caption(caption)],
      options: { having: control && this.values.selector(control), timeout: timeout?.toString() },
    };
  }

  private waitingBlock(block: WhenWindow): string[] {
    const condition = this.windowCall('WaitWindow', block);
    const leave = this.neverLeft.has(block) ? [] : [this.dialect.statement({ name: 'LeaveBlock' })];
    return this.dialect.when(condition, [...this.lines(block.body), ...leave]);
  }

  private watchingBlock(block: WhenWindow): string[] {
    const call = this.windowCall('WatchWindow', block);
    const options = {
      ...call.options,
      everyTime: block.frequency === 'EveryTime' ? this.dialect.boolean(true) : undefined,
      // A nested block may be reached late, or twice.
      order: this.hasNestedWatchers ? `${this.watchers.indexOf(block) + 1}` : undefined,
    };
    return this.callback({ ...call, options }, literalText([block.caption]) ?? '', block.body);
  }

  private callback(call: Call, subject: string, body: Statement[]): string[] {
    const words = subject.toLowerCase().match(/[a-z]{2,20}/g) ?? [];
    const stem = `When${words.slice(0, 4).map(capitalize).join('') || 'Window'}`;
    // Most of these languages ignore case in names.
    const count = (this.blockNames.get(stem.toLowerCase()) ?? 0) + 1;
    this.blockNames.set(stem.toLowerCase(), count);
    const { lines, hoisted } = this.dialect.callback(
      call,
      count > 1 ? `${stem}${count}` : stem,
      this.lines(body),
    );
    if (hoisted) this.functions.push(hoisted);
    return lines;
  }

  private waitCall({ milliseconds, span }: StatementOf<'Wait'>): Call {
    const evenIfExited = (span?.start ?? 0) < this.lastOutliving ? this.dialect.boolean(true) : undefined;
    return { name: 'WaitMilliseconds', args: [`${milliseconds}`], options: { evenIfExited } };
  }
}

// Walks through a script once, and has a writer say each step.
import { DEFAULT_TIMEOUTS } from '../../language/defaults';
import { needsElement } from '../../language/element-mark';
import { isInOrderComment, printHeader } from '../../language/print';
import type { AttributeName, Comment, Script, Statement, StatementOf } from '../../language/syntax';
import { allStatements, attributesIn, literalText } from '../../language/walk';
import { Unsupported, type ExportContext } from '../generator';
import { capitalize } from '../program/text';
import { actionLines, isInput, isRead, usesOfSelection, type Write } from './actions';
import { commentLine, commentLines, remarked } from './comments';
import { Programs } from './programs';
import { queryOf } from './queries';
import * as selections from './selection';
import type { Control, Input, Query, Steps, WindowTest } from './steps';
import { Values } from './values';
import type { Writer, WriterMaker } from './writer';

type WhenWindow = StatementOf<'WhenWindow'>;

interface Selection {
  statement: StatementOf<'SelectControl'>;
  /** Absent if the runner cannot find it. */
  control?: Control;
  /** Set when the search may have failed without ending the export. */
  unsure?: string;
  choice?: StatementOf<'SelectItem'>;
}

/** What holds within one pair of braces. */
interface Scope {
  window?: string;
  selection?: Selection;
  /** Those of a `SelectControl` that is folded into the next step. */
  remarks: Comment[];
}

const NO_BOOKMARKS = [
  'An export has no bookmarks to choose from.',
  'Set the BM_ variables to the one that you want.',
] as const;
const NO_STORE = ['An export stores nothing.', 'Put the new password in your vault yourself.'] as const;

export class Planner {
  readonly writer: Writer;
  readonly values: Values;
  readonly programs: Programs;
  private readonly attributes: Set<AttributeName>;
  private readonly names = new Map<string, number>();
  private readonly assigned: Input[] = [];
  /** `WhenVaultLaunch` blocks that stand before the start of their program. */
  private readonly earlyLaunchBlocks: Statement[][] = [];
  private readonly asksIfLaunched: boolean;
  private launch?: { flag?: string };
  private current?: Statement;
  private lastClick?: { statement: Statement; on: string };
  private isTolerant = false;
  private isWatching = false;
  private depth = 0;

  constructor(
    private readonly script: Script,
    makeWriter: WriterMaker,
    private readonly context: ExportContext,
  ) {
    const all = allStatements(script.statements);
    this.writer = makeWriter((message, remedy) => context.warn(this.current ?? {}, message, remedy));
    this.values = new Values(
      this.writer.regex,
      context,
      all.some((each) => this.isWatched(each)),
    );
    this.programs = new Programs(this.values, this.write, context);
    this.attributes = new Set(attributesIn(script.statements).map(({ name }) => name));
    this.asksIfLaunched = all.some(({ kind }) => kind === 'WhenVaultLaunch');
  }

  allLines(): string[] {
    const lines = this.lines(this.script.statements);
    const hasEnded = this.context.snippet || this.script.statements.at(-1)?.kind === 'Exit';
    return hasEnded ? lines : [...lines, ...this.end(true, this.isWatching)];
  }

  private readonly write: Write = (kind, step) => {
    const say = this.writer.steps[kind] as ((given: typeof step) => string | string[]) | undefined;
    const what = kind === 'chooseSeveral' ? 'SelectItem with several items' : this.current?.kind;
    if (!say) throw new Unsupported(`This runner has no counterpart for ${what}.`);
    return [say(step)].flat();
  };

  private lines(given: Statement[], window?: string): string[] {
    const statements = selections.withRowsChosen(given);
    const scope: Scope = { window, remarks: [] };
    const lines = statements.flatMap((statement, at) => {
      const isFolded = statements[at - 1] === scope.selection?.statement;
      const isDue = this.isWatching && this.depth === 0 && !isFolded && !this.isWatched(statement);
      const servesItself = ['Comment', 'Wait', 'WhenWindow', 'OnError'].includes(statement.kind);
      const served = isDue && !servesItself ? this.write('serve', { milliseconds: 0 }) : [];
      const written = this.linesOrFailure(statement, () => this.statement(statements, at, scope));
      if (statement.trailingComment) scope.remarks.push(statement.trailingComment);
      const isKept = statement.kind === 'SelectControl' && written.length === 0;
      const own = isKept ? [] : remarked(this.writer.commentMark, written, scope.remarks.splice(0));
      const isParted =
        statement.blankLineBefore || (statement.kind === 'WhenWindow' && !this.context.snippet);
      return [...(isParted && statements[at - 1]?.kind !== 'Comment' ? [''] : []), ...served, ...own];
    });
    return lines[0] === '' ? lines.slice(1) : lines;
  }

  private linesOrFailure(statement: Statement, write: () => string[]): string[] {
    this.current = statement;
    try {
      const lines = write();
      const renewal = this.values.renewal(this.attributes);
      this.assigned.push(...renewal.map(({ input }) => input));
      return [...lines, ...renewal.flatMap((step) => this.write('assign', step))];
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.context.refuse(statement, error.message, `The export fails at this step. ${error.remedy}`);
      // Whatever OnError says: the job cannot be done without this step.
      return this.write('fail', { text: [`${printHeader(statement)} was not exported.`] });
    }
  }

  private statement(statements: Statement[], at: number, scope: Scope): string[] {
    const statement = statements[at] as Statement;
    const { values, programs, write } = this;
    switch (statement.kind) {
      case 'Comment':
        return isInOrderComment(statement.text) ? [] : commentLines(this.writer.commentMark, statement);
      case 'OnError':
        this.isTolerant = statement.action === 'Continue' && !this.context.snippet;
        return [];
      case 'StartProcess':
        return this.start(statement);
      case 'WaitProcess':
        return this.attempt(programs.attach(statement));
      case 'LaunchUrl':
        return this.attempt(programs.browse(statement));
      case 'BringToForeground':
        return this.raise(statement);
      case 'WhenWindow':
        return this.isWatched(statement) ? this.watch(statement) : this.window(statement);
      case 'WhenVaultLaunch':
        if (!this.launch) this.earlyLaunchBlocks.push(statement.body);
        return this.launch ? this.whenLaunched(statement.body) : [];
      case 'ExpectClosed': {
        if (!scope.window) throw new Unsupported('Its block has no window.');
        const timeout = statement.timeout ?? DEFAULT_TIMEOUTS.expectClosed;
        return this.attempt(write('closed', { variable: scope.window, timeout }));
      }
      case 'SelectControl':
        return this.select(statement, selections.spanOfSelection(statements, at), scope);
      case 'UnSelect':
        scope.selection = undefined;
        return [];
      case 'Wait':
        if (statement.milliseconds >= selections.CLICKS_APART) this.lastClick = undefined;
        return write(this.isWatching && this.depth === 0 ? 'serve' : 'pause', statement);
      case 'LogInfo':
      case 'LogError':
        return write('log', { text: values.masked(statement.text), isError: statement.kind === 'LogError' });
      case 'AlertInfo':
      case 'AlertError': {
        const [text, caption] = [
          values.masked(statement.text),
          statement.caption && values.masked(statement.caption),
        ];
        return write('alert', { text, caption, isError: statement.kind === 'AlertError' });
      }
      case 'Fail':
        return this.attempt(write('fail', { text: values.masked(statement.text) }));
      case 'Exit':
        return this.end(this.depth === 0 && statement === this.script.statements.at(-1), false);
      case 'SelectBookmark':
      case 'InteractiveSelectBookmark':
      case 'SaveChanges': {
        const [reason, remedy] = statement.kind === 'SaveChanges' ? NO_STORE : NO_BOOKMARKS;
        this.context.warn(statement, reason, remedy);
        return [commentLine(this.writer.commentMark, `${statement.kind}: ${reason}`)];
      }
      default:
        return this.action(statement, scope);
    }
  }

  private attempt(body: string[]): string[] {
    return this.isTolerant && body.length > 0 ? this.write('attempt', { body }) : body;
  }

  private uniqueName(stem: string): string {
    // Most of these languages ignore case in names.
    const count = (this.names.get(stem.toLowerCase()) ?? 0) + 1;
    this.names.set(stem.toLowerCase(), count);
    return count > 1 ? `${stem}${count}` : stem;
  }

  private block(body: Statement[], window?: string): string[] {
    this.depth++;
    const lines = this.lines(body, window);
    this.depth--;
    return lines;
  }

  private requireTarget(): void {
    if (this.programs.hasTarget || this.context.snippet) return;
    throw new Unsupported(
      'There is no target program yet.',
      'Put a StartProcess or a WaitProcess before it.',
    );
  }

  private end(isLast: boolean, waitsForBlocks: boolean): string[] {
    const { hasTarget, isUntouched } = this.programs;
    return this.write('end', {
      isLast,
      hasTarget,
      waitsForBlocks,
      needsBlock: this.isWatching && isUntouched,
    });
  }

  private start(statement: StatementOf<'StartProcess'>): string[] {
    const isUnsure = this.asksIfLaunched && (statement.singleInstance || this.isTolerant);
    const flag = isUnsure ? this.uniqueName('launched') : undefined;
    const started = this.attempt(this.programs.start(statement, flag));
    this.launch = { flag };
    return [
      ...(flag ? this.write('declare', { variable: flag, holds: 'flag' }) : []),
      ...started,
      ...this.earlyLaunchBlocks.splice(0).flatMap((body) => this.whenLaunched(body)),
    ];
  }

  private whenLaunched(statements: Statement[]): string[] {
    const [variable, body] = [this.launch?.flag, this.block(statements)];
    return variable ? this.write('when', { variable, holds: 'flag', body }) : body;
  }

  private raise(statement: StatementOf<'BringToForeground'>): string[] {
    this.requireTarget();
    if (statement.method && statement.method !== 'BtfSwitch') {
      const message = `The runner raises the window in its own way, not by ${statement.method}.`;
      this.context.warn(statement, message, 'Try that it comes to the front.');
    }
    this.programs.isRaised = true;
    const timeout = statement.timeout ?? DEFAULT_TIMEOUTS.bringToForeground;
    return this.attempt(this.write('raise', { program: this.programs.target, timeout }));
  }

  private isWatched(statement: Statement): boolean {
    if (statement.kind !== 'WhenWindow' || this.context.snippet) return false;
    return !this.script.inOrder || statement.frequency === 'EveryTime';
  }

  private windowTest(block: WhenWindow): WindowTest {
    const { target } = this.programs;
    this.programs.hasTarget = this.programs.isRaised = true;
    return {
      title: this.values.caption(block.caption),
      having: block.control && queryOf(block.control, this.values, needsElement(block)),
      program: target,
    };
  }

  private window(block: WhenWindow): string[] {
    const { isTolerant } = this;
    const isNamed = isTolerant || allStatements(block.body).some(({ kind }) => kind === 'ExpectClosed');
    const variable = isNamed ? this.uniqueName('window') : undefined;
    const waited = this.attempt(
      this.write('window', {
        ...this.windowTest(block),
        timeout: block.timeout ?? DEFAULT_TIMEOUTS.inOrderWindow,
        variable,
        isDeclared: isTolerant,
        serves: this.isWatching && this.depth === 0,
      }),
    );
    this.programs.isUntouched = false;
    const body = this.block(block.body, variable);
    if (!variable || !isTolerant) return [...waited, ...body];
    const named = { variable, holds: 'window' } as const;
    return [...this.write('declare', named), ...waited, ...this.write('when', { ...named, body })];
  }

  private watch(block: WhenWindow): string[] {
    const { isTolerant, programs } = this;
    const { isUntouched, isRaised } = programs;
    const [test, assignedBefore] = [this.windowTest(block), this.assigned.length];
    const words = literalText([block.caption])
      ?.toLowerCase()
      .match(/[a-z]{2,20}/g) ?? ['window'];
    const name = this.uniqueName(`When${words.slice(0, 4).map(capitalize).join('')}`);
    this.isWatching = true;
    const body = this.block(block.body, 'win');
    [this.current, this.isTolerant] = [block, isTolerant];
    Object.assign(programs, { isUntouched, isRaised });
    const assigns = [
      ...new Map(this.assigned.slice(assignedBefore).map((each) => [each.name, each])).values(),
    ];
    const everyTime = block.frequency === 'EveryTime';
    return this.write('watch', {
      ...test,
      name,
      everyTime,
      timeout: block.timeout,
      isTolerant,
      assigns,
      body,
    });
  }

  private find(query: Query): Control {
    return { query, code: this.writer.find(query) };
  }

  private select(statement: StatementOf<'SelectControl'>, span: Statement[], scope: Scope): string[] {
    const selection: Selection = (scope.selection = { statement });
    this.requireTarget();
    this.programs.isRaised = true;
    const { uses, isOnlyRead, canFold } = selections.useOfSelection(span);
    const query = queryOf(statement.control, this.values, needsElement(statement));
    const control = this.find({ ...query, isOnlyRead, seen: this.context.snippet?.seen });
    const guardsSecret = this.isTolerant && span.some(selections.typesSecret);
    if (canFold && !guardsSecret) {
      selection.control = control;
      return [];
    }
    const variable = uses > 0 || guardsSecret ? this.uniqueName(selections.variableStem(query)) : undefined;
    const step: Steps['select'] = { control, variable, isDeclared: this.isTolerant };
    const lines = this.attempt(this.write('select', step));
    selection.control = {
      query: control.query,
      code: variable ? this.writer.variable(variable) : control.code,
    };
    if (!variable || !this.isTolerant) return lines;
    selection.unsure = variable;
    return [...this.write('declare', { variable, holds: control.query }), ...lines];
  }

  private action(statement: Statement, { selection }: Scope): string[] {
    this.requireTarget();
    const needsControl = usesOfSelection(statement) > 0 || selections.typesSecret(statement);
    if (selection && !selection.control && needsControl)
      throw new Unsupported('Its control was not exported.');
    if (isInput(statement)) this.programs.isUntouched = false;
    const { values, write } = this;
    const selected = selection && this.aimedAt(statement, selection);
    const lines = [
      ...this.raiseFirst(),
      ...this.pauseBefore(statement, selection),
      ...actionLines(statement, { values, write, selected, find: (query) => this.find(query) }),
    ];
    if (!selection?.unsure || !selection.control || !needsControl) return this.attempt(lines);
    const otherwise = write('fail', { text: ['Its control was not found.'] });
    const named = { variable: selection.unsure, holds: selection.control.query };
    return this.attempt(write('when', { ...named, body: lines, otherwise }));
  }

  /** Keys and clicks never raise the program themselves, as that could move its focus. */
  private raiseFirst(): string[] {
    if (this.programs.isRaised || this.context.snippet) return [];
    this.programs.isRaised = true;
    return this.write('raise', {
      program: this.programs.target,
      timeout: DEFAULT_TIMEOUTS.bringToForeground,
    });
  }

  private aimedAt(statement: Statement, selection: Selection): Control | undefined {
    const { choice, control } = selection;
    if (!isRead(statement)) selection.choice = statement.kind === 'SelectItem' ? statement : undefined;
    const isMiddle =
      'at' in statement && typeof statement.at.x !== 'number' && typeof statement.at.y !== 'number';
    if (!choice || !isMiddle || !control || !['list', 'listview', 'tree'].includes(control.query.kind))
      return control;
    const row = selections.chosenRow(selection.statement.control, choice);
    return this.find({ ...queryOf(row, this.values, control.query.reach === 'element'), isOnlyRead: false });
  }

  /** In a sequence, two clicks at one place must not become a double click. */
  private pauseBefore(statement: Statement, selection?: Selection): string[] {
    if (!isInput(statement)) return [];
    const last = this.lastClick;
    const on = selection && usesOfSelection(statement) > 0 ? printHeader(selection.statement) : '';
    this.lastClick = { statement, on };
    const isButton = on !== '' && selection?.control?.query.kind === 'button';
    const isRepeat = last?.on === on && selections.isSameSpot(last.statement, statement);
    return this.script.inOrder && isRepeat && !isButton
      ? this.write('pause', { milliseconds: selections.CLICKS_APART })
      : [];
  }
}

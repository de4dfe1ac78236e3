// `WhenWindow` and `WhenVaultLaunch`: in their place where the order is known, and else registered.
import { DEFAULT_TIMEOUTS } from '../../language/defaults';
import { needsElement } from '../../language/element-mark';
import type { Statement, StatementOf } from '../../language/syntax';
import { allStatements, literalText } from '../../language/walk';
import { capitalize } from '../program/text';
import type { Programs } from './programs';
import { queryOf } from './queries';
import type { Session } from './session';
import type { WindowTest } from './steps';

type WhenWindow = StatementOf<'WhenWindow'>;

export class Blocks {
  /** Those of `WhenVaultLaunch` blocks that stand before the start of their program. */
  private readonly earlyBodies: Statement[][] = [];
  private launch?: { flag?: string };
  private isWatching = false;
  private awaitedCount = 0;
  private depth = 0;

  constructor(
    private readonly session: Session,
    private readonly programs: Programs,
    /** Writes a body, given the variable that holds its window. */
    private readonly linesOf: (body: Statement[], window?: string) => string[],
  ) {}

  /** Registered blocks run between the statements of the main script. */
  get areServed(): boolean {
    return this.isWatching && this.depth === 0;
  }

  start(statement: StatementOf<'StartProcess'>): string[] {
    const { session } = this;
    const isAsked = session.hasLaunchBlock && !session.context.snippet;
    const isUnsure = isAsked && (statement.singleInstance || session.isTolerant);
    const flag = isUnsure ? session.uniqueName('launched') : undefined;
    const started = session.attempt(this.programs.start(statement, flag));
    this.launch = { flag };
    const declared = flag ? session.write('declare', { variable: flag, holds: 'flag' }) : [];
    return [...declared, ...started, ...this.earlyBodies.splice(0).flatMap((body) => this.launched(body))];
  }

  launched(statements: Statement[]): string[] {
    if (!this.launch && !this.session.context.snippet) {
      this.earlyBodies.push(statements);
      return [];
    }
    const [variable, body] = [this.launch?.flag, this.body(statements)];
    return variable ? this.session.write('when', { variable, holds: 'flag', body }) : body;
  }

  window(block: WhenWindow): string[] {
    return this.session.isWatched(block) ? this.watched(block) : this.awaited(block);
  }

  end(isLast: boolean, waits: boolean): string[] {
    const { hasTarget, isUntouched } = this.programs;
    const [waitsForBlocks, needsBlock] = [this.isWatching && waits, this.isWatching && isUntouched];
    return this.session.write('end', { isLast, hasTarget, waitsForBlocks, needsBlock });
  }

  private body(statements: Statement[], window?: string): string[] {
    this.depth++;
    const lines = this.linesOf(statements, window);
    this.depth--;
    return lines;
  }

  private test(block: WhenWindow): WindowTest {
    const { values } = this.session;
    this.programs.hasTarget = this.programs.isRaised = true;
    const having = block.control && queryOf(block.control, values, needsElement(block));
    return { title: values.caption(block.caption), having, program: this.programs.target };
  }

  private awaited(block: WhenWindow): string[] {
    const { session } = this;
    const { timeout = DEFAULT_TIMEOUTS.inOrderWindow } = block;
    const isDeclared = session.isTolerant;
    if (block.frequency === 'EveryTime' || (!session.script.inOrder && this.awaitedCount++ > 0))
      session.context.warn(
        block,
        'These lines wait for this window once, where it stands.',
        'Export the whole script to watch for it.',
      );
    const isNamed = isDeclared || allStatements(block.body).some(({ kind }) => kind === 'ExpectClosed');
    const variable = isNamed ? session.uniqueName('window') : undefined;
    const step = { ...this.test(block), timeout, variable, isDeclared, serves: this.areServed };
    const waited = session.attempt(session.write('window', step));
    this.programs.isUntouched = false;
    const body = this.body(block.body, variable);
    if (!variable || !isDeclared) return [...waited, ...body];
    const named = { variable, holds: 'window' } as const;
    return [...session.write('declare', named), ...waited, ...session.write('when', { ...named, body })];
  }

  private watched(block: WhenWindow): string[] {
    const { session, programs } = this;
    const [{ isTolerant }, { isUntouched, isRaised }] = [session, programs];
    const [test, assignedBefore] = [this.test(block), session.assigned.length];
    const words = (literalText([block.caption]) ?? '').toLowerCase().match(/[a-z]{2,20}/g) ?? ['window'];
    const name = session.uniqueName(`When${words.slice(0, 4).map(capitalize).join('')}`);
    this.isWatching = true;
    const body = this.body(block.body, 'win');
    // The main script goes on as if the block had not run.
    Object.assign(session, { current: block, isTolerant });
    Object.assign(programs, { isUntouched, isRaised });
    const assigns = [
      ...new Map(session.assigned.slice(assignedBefore).map((one) => [one.name, one])).values(),
    ];
    const [everyTime, timeout] = [block.frequency === 'EveryTime', block.timeout];
    return session.write('watch', { ...test, name, everyTime, timeout, isTolerant, assigns, body });
  }
}

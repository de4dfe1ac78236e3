// What the parts of the planner share while they write one export.
import type { Script, Statement } from '../../language/syntax';
import { allStatements } from '../../language/walk';
import { Unsupported, type ExportContext } from '../generator';
import type { Control, Input, Query, Steps } from './steps';
import { Values } from './values';
import type { Writer, WriterMaker } from './writer';

export class Session {
  readonly writer: Writer;
  readonly values: Values;
  readonly hasLaunchBlock: boolean;
  /** The inputs that a step has given another value, in order. */
  readonly assigned: Input[] = [];
  /** The statement being written, to which a writer's warning belongs. */
  current?: Statement;
  /** With the selector that it was aimed at, if any. */
  lastInput?: { statement: Statement; on: string };
  /** `OnError Continue` holds. */
  isTolerant = false;
  private readonly names = new Map<string, number>();

  constructor(
    readonly script: Script,
    makeWriter: WriterMaker,
    readonly context: ExportContext,
  ) {
    const all = allStatements(script.statements);
    this.writer = makeWriter((message, remedy) => context.warn(this.current ?? {}, message, remedy));
    this.hasLaunchBlock = all.some(({ kind }) => kind === 'WhenVaultLaunch');
    const isUnordered =
      this.hasLaunchBlock || all.some((each) => this.isWatched(each) || each.kind === 'OnError');
    this.values = new Values(this.writer.regex, context, isUnordered);
  }

  /** Whether it is a block that is registered, and not waited for where it stands. */
  isWatched(statement: Statement): boolean {
    if (statement.kind !== 'WhenWindow' || this.context.snippet) return false;
    return !this.script.inOrder || statement.frequency === 'EveryTime';
  }

  write<Kind extends keyof Steps>(kind: Kind, step: Steps[Kind]): string[] {
    const say = this.writer.steps[kind] as ((given: Steps[Kind]) => string | string[]) | undefined;
    const what = kind === 'chooseSeveral' ? 'SelectItem with several items' : this.current?.kind;
    if (!say) throw new Unsupported(`This runner has no counterpart for ${what}.`);
    return [say(step)].flat();
  }

  find(query: Query): Control {
    return { query, code: this.writer.find(query) };
  }

  /** The lines of one statement, under the `OnError` that holds. */
  attempt(body: string[], isTolerant = this.isTolerant): string[] {
    return isTolerant && body.length > 0 ? this.write('attempt', { body }) : body;
  }

  uniqueName(stem: string): string {
    // Most of these languages ignore case in names.
    const count = (this.names.get(stem.toLowerCase()) ?? 0) + 1;
    this.names.set(stem.toLowerCase(), count);
    return count > 1 ? `${stem}${count}` : stem;
  }
}

// Tries a script's selectors on saved windows, with the matcher that playback uses.
import { isItem } from '../../native-bridge/desktop/element-roles';
import type { TopLevelInfo } from '../../native-bridge/desktop/model';
import { parse } from '../language/parser';
import { printSelector, quote } from '../language/print';
import { printable } from '../language/printable';
import type { Problem } from '../language/problem';
import type { ControlSelector, Statement, StatementOf } from '../language/syntax';
import { allStatements, scopesOf } from '../language/walk';
import { messageOf } from '../message-of';
import type { SavedWindows } from '../snapshot/file';
import { savedSource, type SnapshotSource } from '../snapshot/source';
import { isRealWindow } from './captions';
import { HOLDS_CONTENTS } from './criteria';
import { explainCaptionMiss, explainMiss } from './explain-miss';
import { matchControls, meantControls } from './match-control';
import { resolved, targetWindows, UnknownYetError, windowsTitled } from './script-matches';

export interface NamedWindows extends SavedWindows {
  name: string;
}

export interface AgainstOptions {
  /** The files are moments of one run, so a selector has to match in only one of them. */
  any?: boolean;
  limit: SnapshotSource['limit'];
}

/** The windows of one file that a place in the script may act on. */
interface Scope {
  file: NamedWindows;
  source: SnapshotSource;
  windows: TopLevelInfo[];
}

type Finding = Pick<Problem, 'severity' | 'code' | 'message' | 'remedy'>;
type Selector = ControlSelector<string>;

function unchecked(message: string, remedy: string): Finding {
  return { severity: 'warning', code: 'not-checked', message, remedy };
}

function placeOf({ file }: Scope, { text }: TopLevelInfo): string {
  return `${quote(text)} in ${file.name}`;
}

/** Whether it might match, had the file kept what fields hold. */
function needsContents({ file, source }: Scope, window: TopLevelInfo, selector: Selector): boolean {
  const { classWord, className, pattern, id } = selector;
  if (file.contents || id !== undefined) return false;
  if (className !== undefined && isItem({ role: className.toLowerCase(), name: '', states: [] })) return true;
  if (!pattern || (!classWord && !className)) return false;
  const others = matchControls(source.read(window), { ...selector, pattern: undefined });
  return others.some(({ kind }) => HOLDS_CONTENTS.includes(kind));
}

function miss(
  scope: Scope,
  window: TopLevelInfo,
  selector: Selector,
  severity: Finding['severity'],
): Finding {
  const written = printSelector(selector);
  if (scopesOf(selector).some(({ part }) => part === 'ControlItem'))
    return unchecked(
      `${written} names a row that ${scope.file.name} does not hold.`,
      'A snapshot holds only the rows on view, and only when it is taken with contents.',
    );
  if (needsContents(scope, window, selector))
    return unchecked(
      `${written} goes by what a field holds, which ${scope.file.name} leaves out.`,
      'Take a snapshot with contents.',
    );
  const { reason, nearest } = explainMiss(scope.source.read(window), selector, scope.source);
  const [near] = nearest;
  return {
    severity,
    code: 'no-match',
    message: `${written} matches nothing in ${placeOf(scope, window)}. ${reason}`,
    remedy: near ? `The nearest is the ${near.description}: ${near.source}` : 'Pick the control again.',
  };
}

function checkSelector(scopes: Scope[], selector: Selector, isOneEnough: boolean): Finding[] {
  const tries = scopes.flatMap((scope) =>
    scope.windows.map((window) => {
      const { length } = meantControls(scope.source.read(window), selector, scope.source);
      return { scope, window, length };
    }),
  );
  const hits = tries.filter(({ length }) => length > 0);
  return tries.flatMap(({ scope, window, length }): Finding[] => {
    if (length === 1 || (length === 0 && isOneEnough && hits.length > 0)) return [];
    if (length === 0)
      return [miss(scope, window, selector, hits.some((hit) => hit.scope === scope) ? 'warning' : 'error')];
    const message = `${printSelector(selector)} matches ${length} controls in ${placeOf(scope, window)}.`;
    return [
      {
        severity: 'warning',
        code: 'several-matches',
        message,
        remedy: `A run ${selector.part ? 'fails here' : 'takes the first'}. Pick the control again to name it alone.`,
      },
    ];
  });
}

function noWindow(scopes: Scope[], block: StatementOf<'WhenWindow'>): Finding {
  const windows = scopes.flatMap((scope) => scope.windows);
  const caption = block.caption.kind === 'literal' ? block.caption.value : '';
  const [near] = explainCaptionMiss(windows, caption).nearest;
  return unchecked(
    near
      ? `No saved window matches ${quote(caption)}, so this block was not checked.`
      : 'No saved window belongs to the program of this block, so it was not checked.',
    near
      ? `Add a snapshot of its window. The nearest is the ${near.description}.`
      : 'Add a snapshot of its window.',
  );
}

class Checker {
  readonly problems: Problem[] = [];
  /** Those in which some line was tried. */
  readonly used = new Set<NamedWindows>();

  constructor(
    private readonly script: Statement[],
    private readonly everything: Scope[],
    private readonly any: boolean,
  ) {}

  /** `inBlock` are the windows of the block around the statements; null outside any. */
  check(statements: Statement[], inBlock: Scope[] | null): void {
    for (const statement of statements) {
      try {
        if (statement.kind === 'WhenWindow') this.checkBlock(statement);
        if (statement.kind === 'WhenVaultLaunch') this.check(statement.body, inBlock);
        if (statement.kind === 'SelectControl' || statement.kind === 'DragTo')
          this.checkControl(statement, inBlock);
      } catch (error) {
        const finding = unchecked('This line cannot be checked.', messageOf(error));
        // An expression that had to be stopped would fail a run too.
        this.add(statement, [
          error instanceof UnknownYetError ? finding : { ...finding, severity: 'error', code: 'no-match' },
        ]);
      }
    }
  }

  private seenAt({ span }: Statement): Scope[] {
    return this.everything.map((scope) => ({
      ...scope,
      windows: targetWindows(scope.windows, this.script, span?.start ?? 0),
    }));
  }

  private checkBlock(block: StatementOf<'WhenWindow'>): void {
    const seen = this.seenAt(block);
    let scopes = seen.map((scope) => ({
      ...scope,
      windows: windowsTitled(scope.source, scope.windows, block),
    }));
    if (!this.noteUse(scopes)) this.add(block, [noWindow(seen, block)]);
    if (block.control) {
      const selector = resolved(block.control);
      // Its control only tells one window from another, so some may lack it, and it need not be alone.
      const findings = this.checkEach(scopes, selector, true);
      this.add(
        block,
        findings.filter(({ code }) => code !== 'several-matches'),
      );
      scopes = scopes.map(({ file, source, windows }) => ({
        file,
        source,
        windows: windows.filter((window) => meantControls(source.read(window), selector, source).length > 0),
      }));
    }
    this.check(block.body, scopes);
  }

  private checkControl(statement: StatementOf<'SelectControl' | 'DragTo'>, inBlock: Scope[] | null): void {
    const scopes = inBlock ?? this.seenAt(statement);
    if (!this.noteUse(scopes) && !inBlock)
      this.add(statement, [
        unchecked('No saved window belongs to the program of this line.', 'Add a snapshot of it.'),
      ]);
    this.add(statement, this.checkEach(scopes, resolved(statement.control), !inBlock));
  }

  private checkEach(scopes: Scope[], selector: Selector, isOneWindowEnough: boolean): Finding[] {
    if (this.any) return checkSelector(scopes, selector, true);
    return scopes.flatMap((scope) => checkSelector([scope], selector, isOneWindowEnough));
  }

  /** False when no window is in scope. */
  private noteUse(scopes: Scope[]): boolean {
    const used = scopes.filter(({ windows }) => windows.length > 0);
    for (const { file } of used) this.used.add(file);
    return used.length > 0;
  }

  private add({ span }: Statement, findings: Finding[]): void {
    for (const { message, remedy, ...rest } of findings)
      if (span) this.problems.push({ ...rest, message: printable(message), remedy: printable(remedy), span });
  }
}

export function checkAgainst(
  text: string,
  files: NamedWindows[],
  { any = false, limit }: AgainstOptions,
): Problem[] {
  const { statements } = parse(text).script;
  const everything = files.map((file) => {
    const source = savedSource(file.windows, limit);
    return { file, source, windows: source.topLevels('visible').filter(isRealWindow) };
  });
  const checker = new Checker(statements, everything, any);
  checker.check(statements, null);
  const { span } =
    allStatements(statements).find(({ kind }) => kind === 'WhenWindow' || kind === 'SelectControl') ?? {};
  if (!span) return [];
  const unused = any && checker.used.size > 0 ? [] : files.filter((file) => !checker.used.has(file));
  // Passing would claim a check that never happened, as when a new version has renamed its window.
  const failures = unused.map(({ name }): Problem => ({
    severity: 'error',
    code: 'nothing-checked',
    message: `Nothing in the script could be checked against ${printable(name)}.`,
    remedy: "See that it is of the script's program, and that the captions still match its windows.",
    span,
  }));
  return [...checker.problems, ...failures];
}

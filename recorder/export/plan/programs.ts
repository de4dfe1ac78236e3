// The commands about programs, as steps, and what is known of the target after them.
import { PRACTICE_EXE } from '../../../native-bridge/win32/practice/name';
import { DEFAULT_TIMEOUTS } from '../../language/defaults';
import type { StatementOf } from '../../language/syntax';
import { literalText } from '../../language/walk';
import { Unsupported } from '../generator';
import { joinLiterals } from '../program/text';
import type { Session } from './session';
import type { ProgramName } from './steps';

const keyOf = (name: ProgramName | undefined): string => JSON.stringify(name ?? null).toLowerCase();

export class Programs {
  /** Absent at first, and while the target is whichever program a block has matched. */
  target?: ProgramName;
  hasTarget = false;
  /** Started by the script, which has not worked in it yet. */
  isUntouched = false;
  /** A step has brought it to the front. */
  isRaised = false;
  startsAnything = false;
  /** Nothing but comments has come since a start that is sure to have given the target. */
  isJustStarted = false;
  /** Those of which the script starts an instance of its own. */
  private readonly started = new Set<string>();

  constructor(private readonly session: Session) {}

  start(statement: StatementOf<'StartProcess'>, launched?: string): string[] {
    const { exe, args, folder, morphs, singleInstance, timeout = DEFAULT_TIMEOUTS.startProcess } = statement;
    const { values } = this.session;
    const [program, file] = [values.program([morphs ?? exe]), literalText([exe]) ?? ''];
    this.aimAt(program);
    this.isJustStarted = !this.session.isTolerant;
    if (!singleInstance) this.started.add(keyOf(program));
    if (/\.(?:bat|cmd)$/i.test(file))
      throw new Unsupported('A batch file is not started.', 'Start "cmd.exe" if you mean that.');
    if (file.toLowerCase() === PRACTICE_EXE)
      return this.session.write('attach', { program, timeout: DEFAULT_TIMEOUTS.waitProcess });
    this.isUntouched = this.startsAnything = true;
    return this.session.write('start', {
      // Not every way of starting a program finds a registered name without its extension.
      exe: joinLiterals([...values.text([exe]), /^[^.]+$/.test(file) ? '.exe' : '']),
      args: args && values.text([args]),
      folder: folder && values.text([folder]),
      unlessRunning: singleInstance ? program : undefined,
      successor: morphs && program,
      timeout,
      launched,
    });
  }

  attach(statement: StatementOf<'WaitProcess'>): string[] {
    const { name, instance, timeout = DEFAULT_TIMEOUTS.waitProcess } = statement;
    const { values, context } = this.session;
    const program = values.program(name);
    const isTarget = keyOf(program) === keyOf(this.target);
    // What was just started is the one that `WaitProcess` prefers.
    if (isTarget && !instance && this.isJustStarted) return [];
    this.aimAt(program);
    this.isUntouched &&= isTarget;
    if (instance) throw new Unsupported('No export can tell one Instance of a program from another.');
    if (this.started.has(keyOf(program)) || /[\\/]/.test(literalText(name) ?? '')) {
      const message =
        'The export takes the foremost program of this name, whoever started it and from where.';
      context.warn(statement, message, 'See that only one of them is open.');
    }
    return this.session.write('attach', { program, timeout });
  }

  browse({ url }: StatementOf<'LaunchUrl'>): string[] {
    const [first, ...rest] = this.session.values.text(url);
    const start = typeof first === 'string' ? first.trimStart().replace(/^(?=www\.)/i, 'https://') : '';
    // Anything else would have Windows run whatever is registered for it.
    if (!/^https?:\/\//i.test(start))
      throw new Unsupported(
        'An export opens only an address whose http:// or https:// stands in the script.',
      );
    this.startsAnything = true;
    const pieces = [start, ...rest].map((each) =>
      typeof each === 'string' ? each.replace(/[ "]/g, encodeURIComponent) : each,
    );
    return this.session.write('browse', { url: joinLiterals(pieces) });
  }

  raise(timeout: number = DEFAULT_TIMEOUTS.bringToForeground): string[] {
    this.requireTarget();
    this.isRaised = true;
    return this.session.write('raise', { program: this.target, timeout });
  }

  requireTarget(): void {
    if (this.hasTarget || this.session.context.snippet) return;
    throw new Unsupported('There is no target program yet.', 'Put a StartProcess or WaitProcess before it.');
  }

  private aimAt(program: ProgramName): void {
    [this.target, this.hasTarget, this.isRaised] = [program, true, false];
  }
}

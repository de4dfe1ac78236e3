// The commands about programs, as steps, and what is known of the target after them.
import { PRACTICE_EXE } from '../../../native-bridge/win32/practice/name';
import { DEFAULT_TIMEOUTS } from '../../language/defaults';
import type { StatementOf } from '../../language/syntax';
import { literalText } from '../../language/walk';
import { Unsupported, type ExportContext } from '../generator';
import { joinLiterals } from '../program/text';
import type { Write } from './actions';
import type { ProgramName } from './steps';
import type { Values } from './values';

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

  constructor(
    private readonly values: Values,
    private readonly write: Write,
    private readonly context: ExportContext,
  ) {}

  start(statement: StatementOf<'StartProcess'>, launched?: string): string[] {
    const { exe, args, folder, morphs, singleInstance, timeout = DEFAULT_TIMEOUTS.startProcess } = statement;
    const program = this.values.program([morphs ?? exe]);
    this.aimAt(program);
    if (/\.(?:bat|cmd)$/i.test(literalText([exe]) ?? ''))
      throw new Unsupported('A batch file is not started.', 'Start "cmd.exe" if you mean that.');
    if (literalText([exe])?.toLowerCase() === PRACTICE_EXE) {
      this.context.warn(
        statement,
        'Only Casement can start the practice program, so the export waits for it.',
        'Open it from the Help menu before you run the export.',
      );
      return this.write('attach', { program, timeout: DEFAULT_TIMEOUTS.waitProcess });
    }
    this.isUntouched = this.startsAnything = true;
    return this.write('start', {
      // Not every way of starting a program finds a registered name without its extension.
      exe: joinLiterals([...this.values.text([exe]), /^[^.]+$/.test(literalText([exe]) ?? '') ? '.exe' : '']),
      args: args && this.values.text([args]),
      folder: folder && this.values.text([folder]),
      unlessRunning: singleInstance ? program : undefined,
      successor: morphs && program,
      timeout,
      launched,
    });
  }

  attach({ name, instance, timeout = DEFAULT_TIMEOUTS.waitProcess }: StatementOf<'WaitProcess'>): string[] {
    const program = this.values.program(name);
    const isTarget = keyOf(program) === keyOf(this.target);
    // What was just started is the one that `WaitProcess` prefers.
    if (isTarget && !instance && this.isJustStarted) return [];
    this.aimAt(program);
    this.isUntouched &&= isTarget;
    if (instance) throw new Unsupported('No export can tell one Instance of a program from another.');
    return this.write('attach', { program, timeout });
  }

  browse({ url }: StatementOf<'LaunchUrl'>): string[] {
    const [first, ...rest] = this.values.text(url);
    const start = typeof first === 'string' ? first.trimStart().replace(/^(?=www\.)/i, 'https://') : '';
    // Anything else would have Windows run whatever is registered for it.
    if (!/^https?:\/\//i.test(start))
      throw new Unsupported(
        'An export opens only an address that begins with http:// or https:// in the script.',
      );
    this.startsAnything = true;
    const encode = (text: string): string => text.replace(/[ "]/g, encodeURIComponent);
    const pieces = [start, ...rest].map((piece) => (typeof piece === 'string' ? encode(piece) : piece));
    return this.write('browse', { url: joinLiterals(pieces) });
  }

  private get isJustStarted(): boolean {
    return this.isUntouched || keyOf(this.target) === keyOf(PRACTICE_EXE);
  }

  private aimAt(program: ProgramName): void {
    this.target = program;
    this.hasTarget = true;
    this.isRaised = false;
  }
}

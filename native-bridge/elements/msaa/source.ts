import path from 'node:path';
import { ANSWER_TIMEOUT, NoAnswerError, type ElementSource, type Facts } from '../source';
import { AutomationError } from '../../desktop/automation';
import type { WindowReader } from '../../desktop/inspection';
import type { Handle } from '../../desktop/model';
import { SpareThread } from '../../ffi/spare-thread';
import { whyMessageFailed } from '../../win32/messages';
import type { Scope } from './com';
import type { MsaaRef, Request, REQUESTS } from './requests';

type RequestName = Request['name'];
type ResultOf<Name extends RequestName> = ReturnType<(typeof REQUESTS)[Name]>;
type ArgumentsOf<Name extends RequestName> =
  Parameters<(typeof REQUESTS)[Name]> extends [Scope, MsaaRef, ...infer Rest] ? Rest : never;
type MsaaSource = Pick<
  ElementSource<MsaaRef>,
  | 'unavailable'
  | 'refOf'
  | 'tree'
  | 'elementsAt'
  | 'value'
  | 'setValue'
  | 'focus'
  | 'select'
  | 'press'
  | 'dispose'
>;
type MsaaThread = SpareThread<Request, unknown>;

/** The first request also sets up COM between the two processes, and under Wine starts its service. */
const FIRST_TIMEOUT = 4000;
const QUESTIONS: RequestName[] = ['tree', 'value', 'elementsAt'];

export function createMsaaSource(windows: WindowReader): MsaaSource {
  let thread: MsaaThread | null = null;
  let timeout = FIRST_TIMEOUT;
  /** By process: the thread that still waits for it. */
  const stuck = new Map<number, MsaaThread>();

  function ask<Name extends RequestName>(
    name: Name,
    ref: MsaaRef,
    ...args: ArgumentsOf<Name>
  ): ResultOf<Name> {
    for (const [waitedFor, waiting] of stuck) if (!waiting.isBusy) stuck.delete(waitedFor);
    const pid = windows.info(ref.window)?.pid ?? 0;
    if (stuck.has(pid)) throw new NoAnswerError();
    if (!windows.responds(ref.window)) {
      throw new AutomationError(`The elements cannot be read: ${whyMessageFailed()}.`);
    }
    const asked = thread ?? new SpareThread(path.join(__dirname, 'msaa-thread.cjs'));
    thread = null;
    const reply = asked.ask({ name, args: [ref, ...args] }, timeout);
    if (typeof reply === 'object' && 'result' in reply) {
      [thread, timeout] = [asked, ANSWER_TIMEOUT];
      return reply.result as ResultOf<Name>;
    }
    // Never terminated, as it must release what its request holds in the program.
    asked.retire();
    if (reply === 'unstarted')
      throw new AutomationError('The thread that reads accessible elements did not start.');
    if (reply !== 'silent') throw new AutomationError(`The elements could not be read: ${reply.error}`);
    // An action that opens a dialog returns only when that closes, and the program answers meanwhile.
    if (!QUESTIONS.includes(name)) return true as ResultOf<Name>;
    stuck.set(pid, asked);
    throw new NoAnswerError();
  }

  return {
    unavailable: () => null,
    refOf: (window: Handle): MsaaRef | null => (windows.exists(window) ? { window, way: [] } : null),
    tree: (from, reach) => ask('tree', from, reach),
    elementsAt(holders, point): Facts[] {
      const outermost = holders.at(-1);
      return outermost ? ask('elementsAt', outermost.ref, point) : [];
    },
    value: (ref) => ask('value', ref),
    setValue: (ref, text) => ask('setValue', ref, text),
    focus: (ref) => void ask('focus', ref),
    select: (item) => ask('select', item),
    press: (ref) => ask('press', ref),
    dispose(): void {
      thread?.retire();
      thread = null;
    },
  };
}

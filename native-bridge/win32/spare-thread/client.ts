import path from 'node:path';
import { AutomationError } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { SpareThread } from '../../ffi/spare-thread';
import { GetCurrentThreadId } from '../bindings/kernel32';
import { GetWindowThreadProcessId } from '../bindings/user32';
import { perform, type BLOCKING_CALLS, type Call, type CallName, type Request } from './calls';

const FOCUS_TIMEOUT = 1000;

let thread: SpareThread<Request, number> | null = null;

function ask(request: Request, timeout: number, job: string): number | null {
  thread ??= new SpareThread(path.join(__dirname, 'spare-thread.cjs'));
  const reply = thread.ask(request, timeout);
  if (typeof reply === 'object' && 'result' in reply) return reply.result;
  thread.terminate();
  thread = null;
  if (reply === 'silent') return null;
  throw new AutomationError(
    `The thread that ${job} ${reply === 'unstarted' ? 'did not start.' : `failed: ${reply.error}`}`,
  );
}

/** Gives the Windows error, 0 on success, or null when the call has not returned in time. */
export function callWithin<Name extends CallName>(
  timeout: number,
  name: Name,
  ...args: Parameters<(typeof BLOCKING_CALLS)[Name]>
): number | null {
  const call: Call = { name, args };
  // A window of our own thread could not answer while we wait.
  if (GetWindowThreadProcessId(args[0], null) === GetCurrentThreadId()) return perform(call);
  return ask(call, timeout, 'changes windows');
}

/** It waits for the control that loses the focus, whose form may check it just then and show a message. */
export function setFocus(control: Handle): void {
  ask({ name: 'SetFocus', control }, FOCUS_TIMEOUT, 'moves the focus');
}

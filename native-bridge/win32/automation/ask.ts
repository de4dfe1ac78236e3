import { AutomationError } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import { IsWindow, WM_NULL } from '../bindings/user32';
import { responds, sendMessage, whyMessageFailed, type MessageParameter } from '../messages';
import { withRemoteMemory, type RemoteMemory } from '../remote-memory';
import { blockUntil } from '../../ffi/blocking-wait';

/** Longer than an inspection waits: a step that fails costs more than a slow one. */
const TIMEOUT = 2000;

/** The control's answer. Throws when there is none. */
export function ask(
  control: Handle,
  message: number,
  wParam: MessageParameter = 0,
  lParam: MessageParameter = 0,
): number {
  const answer = sendMessage(control, message, wParam, lParam, TIMEOUT);
  if (answer === null) throw new AutomationError(`The control cannot be used: ${whyMessageFailed()}.`);
  return answer;
}

/** For a message whose handling may open a dialog, and so not end until the script has closed that. */
export function tell(
  control: Handle,
  message: number,
  wParam: MessageParameter,
  lParam: MessageParameter,
): void {
  ask(control, WM_NULL);
  if (sendMessage(control, message, wParam, lParam, TIMEOUT) !== null || !IsWindow(control)) return;
  // A program that shows a dialog still answers other messages; one that hangs does not.
  if (blockUntil(TIMEOUT, () => responds(control))) return;
  throw new AutomationError(`The control cannot be used: ${whyMessageFailed()}.`);
}

export function inControlMemory<T>(control: Handle, size: number, use: (memory: RemoteMemory) => T): T {
  const result = withRemoteMemory(control, size, (memory) => ({ value: use(memory) }));
  if (result) return result.value;
  throw memoryRefused();
}

export function memoryRefused(): AutomationError {
  return new AutomationError(
    'The control cannot be used: its program is busy, or has higher rights than Casement.',
  );
}

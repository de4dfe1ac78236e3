import { AutomationError } from '../../desktop/automation';
import { SendInput } from '../bindings/user32-input';
import { INPUT_SIZE } from './input-events';

/** Windows lets nothing that the user does come between the events of one call. */
export function trySend(events: Buffer[]): boolean {
  return events.length === 0 || SendInput(events.length, Buffer.concat(events), INPUT_SIZE) === events.length;
}

export function send(events: Buffer[]): void {
  if (trySend(events)) return;
  throw new AutomationError(
    'Windows refused the input. The screen may be locked, or showing a security prompt.',
  );
}

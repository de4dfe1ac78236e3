import { AutomationError } from '../native-bridge/desktop/automation';

/** An action on a window failed. */
export class WindowError extends AutomationError {
  override readonly name = 'WindowError';

  constructor(
    message: string,
    readonly handle: number,
    /** `hung`: its program does not answer. `refused` is every other cause, which the message names. */
    readonly reason: 'gone' | 'hung' | 'refused',
  ) {
    super(message);
  }
}

export class TimeoutError extends AutomationError {
  override readonly name = 'TimeoutError';
}

import { AutomationError } from '../../desktop/automation';
import type { Handle, Rect } from '../../desktop/model';
import { styleOf } from '../attributes';
import { ask } from '../automation/ask';
import { isWine } from '../automation/wine';
import { SendNotifyMessageW } from '../bindings/user32-management';
import { responds, whyMessageFailed, type MessageParameter } from '../messages';
import { keepBlock, takeBlock, type Block } from './blocks';
import { frameOf } from './frame';
import { clientAreaOf, type Frame } from './mapping';
import { askInBatches, type Question } from './questions';

/** So many messages share one time-out, which a program that fetches each row from afar must still meet. */
const MOST_QUEUED = 50;

/** Under Wine, waiting for an answer costs several calls to its server. So messages are queued, and the last awaited. */
function sendAll(window: Handle, questions: Question<unknown>[], addresses: bigint[]): number[] {
  const mayQueue = isWine() && !questions.some(({ needsResult }) => needsResult);
  return questions.map(({ message, wParam }, at) => {
    const isAwaited = !mayQueue || (at + 1) % MOST_QUEUED === 0 || at === questions.length - 1;
    const address = addresses[at] ?? 0;
    if (isAwaited || !SendNotifyMessageW(window, message, wParam, address))
      return ask(window, message, wParam, address);
    return 0;
  });
}

/** A control while it is being read. Its methods throw when it does not answer. */
export class Control {
  readonly style: number;
  private block: Block | null = null;
  private knownFrame: Frame | null = null;

  private constructor(readonly handle: Handle) {
    this.style = styleOf(handle);
  }

  static use<T>(handle: Handle, use: (control: Control) => T): T {
    // Asked first, because the other messages wait four times as long.
    if (!responds(handle)) throw new AutomationError(`The elements cannot be read: ${whyMessageFailed()}.`);
    const control = new Control(handle);
    try {
      const result = use(control);
      if (control.block) keepBlock(control.block);
      return result;
    } catch (error) {
      control.block?.memory.close();
      throw error;
    }
  }

  get frame(): Frame {
    return (this.knownFrame ??= frameOf(this.handle));
  }

  /** In the control's own coordinates, as are all rectangles that it gives. */
  get client(): Rect {
    return clientAreaOf(this.frame);
  }

  /** For a message whose result is a signed number of 32 bits. */
  ask(message: number, wParam: MessageParameter = 0, lParam: MessageParameter = 0): number {
    return ask(this.handle, message, wParam, lParam) | 0;
  }

  /** The questions may go to another window of the same process. */
  askAll<Answer>(questions: Question<Answer>[], window: Handle = this.handle): Answer[] {
    if (questions.length === 0) return [];
    const { memory } = (this.block ??= takeBlock(this.handle));
    return askInBatches(memory, (batch, addresses) => sendAll(window, batch, addresses), questions);
  }
}

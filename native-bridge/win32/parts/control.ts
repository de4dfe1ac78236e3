import { AutomationError } from '../../desktop/automation';
import type { Handle, Rect } from '../../desktop/model';
import { styleOf } from '../attributes';
import { ask, memoryRefused } from '../automation/ask';
import { isWine } from '../automation/wine';
import { WM_NULL } from '../bindings/user32';
import { SendNotifyMessageW } from '../bindings/user32-management';
import { responds, whyMessageFailed, type MessageParameter } from '../messages';
import { openRemoteMemory, type OpenMemory } from '../remote-memory';
import { frameOf } from './frame';
import { clientAreaOf, type Frame } from './mapping';
import { askInBatches, BLOCK_SIZE, type Question, type Sender } from './questions';

/** So many messages share one time-out, which a program that fetches each row from afar must still meet. */
const MOST_QUEUED = 100;
/** A handler that waits for another thread lets later messages pass, and so may still write to its slot. */
const QUEUED_MEMORY_LASTS = 3000;

/** A control while it is being read. Its methods throw when it does not answer. */
export class Control {
  readonly style: number;
  private memory: OpenMemory | null = null;
  private knownFrame: Frame | null = null;
  private hasQueued = false;

  private constructor(readonly handle: Handle) {
    this.style = styleOf(handle);
  }

  static use<T>(handle: Handle, use: (control: Control) => T): T {
    // Asked first, because the other messages wait four times as long.
    if (!responds(handle)) throw new AutomationError(`The elements cannot be read: ${whyMessageFailed()}.`);
    const control = new Control(handle);
    try {
      return use(control);
    } finally {
      const { memory, hasQueued } = control;
      if (memory && hasQueued) setTimeout(() => memory.close(), QUEUED_MEMORY_LASTS).unref();
      else memory?.close();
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
    return this.askBy(questions, (batch, addresses) =>
      batch.map(({ message, wParam }, at) => ask(window, message, wParam, addresses[at])),
    );
  }

  /**
   * For many questions whose results are not needed. Under Wine, waiting for each costs several calls to its
   * server, so they are queued, and only the last is waited for.
   */
  askInBulk<Answer>(questions: Question<Answer>[]): Answer[] {
    if (!isWine() || questions.length < MOST_QUEUED) return this.askAll(questions);
    this.hasQueued = true;
    return this.askBy(questions, (batch, addresses) =>
      batch.map(({ message, wParam }, at) => {
        SendNotifyMessageW(this.handle, message, wParam, addresses[at] ?? 0);
        if ((at + 1) % MOST_QUEUED === 0 || at === batch.length - 1) this.ask(WM_NULL);
        return 0;
      }),
    );
  }

  private askBy<Answer>(questions: Question<Answer>[], send: Sender): Answer[] {
    if (questions.length === 0) return [];
    this.memory ??= openRemoteMemory(this.handle, BLOCK_SIZE);
    if (!this.memory) throw memoryRefused();
    return askInBatches(this.memory, send, questions);
  }
}

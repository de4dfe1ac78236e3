import type { Chord } from '../../../native-bridge/keys';
import type { Handle } from '../../../native-bridge/model';
import type { StatementOf } from '../../language/syntax';
import type { RunContext } from '../context';
import { holdsSecret } from '../credentials';
import { deliver, readyWindow, refuseStraySecret, usableControl } from '../delivery';
import { StepError } from '../errors';
import { describeWindow } from '../target';
import { TIMINGS } from '../timings';
import { giveFocus } from './controls';

/** A character, or a key. */
type Stroke = string | Chord;

const KEY_OF_CHARACTER: Record<string, string> = { '\n': 'ENTER', '\t': 'TAB' };

function strokesOf(text: string): Stroke[] {
  return [...text.replace(/\r\n?/g, '\n')].map((character) => {
    const key = KEY_OF_CHARACTER[character];
    return key ? { modifiers: [], key } : character;
  });
}

/** Keys that follow `SelectControl` are meant for that control, whatever has had the focus in between. */
async function focusSelection(run: RunContext): Promise<void> {
  const { selection, desktop } = run;
  const window = await readyWindow(run);
  if (selection.state !== 'selected' || !selection.awaitsKeys) return;
  if (desktop.windows.rootOf(selection.control.handle) !== window.handle) return;
  const control = await usableControl(run);
  const isBox = control.kind === 'edit' || control.kind === 'password';
  const attempt = async (): Promise<boolean> => giveFocus(run, await usableControl(run));
  // Containers and labels may pass the focus on, which is their way of taking it.
  if (!(await run.pace.retry(isBox ? TIMINGS.control : 0, attempt)) && isBox) {
    throw new StepError('The selected control does not take the focus, so nothing was typed.');
  }
}

/** Sends one stroke to the target and nothing else, and gives the window that got it. */
async function strike(run: RunContext, stroke: Stroke, onlyTo: Handle | null): Promise<Handle> {
  const { desktop, pace, target } = run;
  const sentTo = await pace.retry(TIMINGS.inFront, async () => {
    const window = await readyWindow(run);
    if (onlyTo !== null && window.handle !== onlyTo) {
      throw new StepError(
        `The rest of the secret was not typed: ${describeWindow(window)} came to the front.`,
      );
    }
    if (!target.restoreFocus(window.handle)) {
      throw new StepError(
        'Another program came to the front, and the window forgot which control had the focus.',
      );
    }
    target.notePlace(window.handle);
    const isCharacter = typeof stroke === 'string';
    const sent = isCharacter
      ? desktop.input.typeCharacter(window.handle, stroke)
      : desktop.input.pressChord(window.handle, stroke);
    if (sent && !isCharacter) target.expectFocusToMove();
    return sent && window.handle;
  });
  if (sentTo === null) throw target.notInFront();
  return sentTo;
}

export async function sendKeys(run: RunContext, { items }: StatementOf<'SendKeys'>): Promise<void> {
  const { credentials, options, pace, target } = run;
  target.require();
  // Every value is known before the first key, so that a missing one leaves no half-filled form.
  const batches: { strokes: Stroke[]; secret: boolean }[] = [];
  for (const item of items) {
    const secret = item.kind !== 'key' && holdsSecret([item]);
    if (secret) refuseStraySecret(run);
    batches.push({
      strokes: item.kind === 'key' ? [item] : strokesOf(await credentials.resolve([item])),
      secret,
    });
  }
  await focusSelection(run);
  await deliver(run, async () => {
    let first = true;
    for (const { strokes, secret } of batches) {
      let window: Handle | null = null;
      for (const stroke of strokes) {
        if (!first) await (options.typingDelay ? pace.sleep(options.typingDelay) : pace.breathe());
        first = false;
        window = await strike(run, stroke, secret ? window : null);
      }
    }
  });
}

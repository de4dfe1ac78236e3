import type { Chord } from '../../../native-bridge/keys';
import type { Handle } from '../../../native-bridge/model';
import type { StatementOf } from '../../language/syntax';
import type { RunContext } from '../context';
import { holdsSecret } from '../credentials';
import { catchUp, deliver, readyWindow, refuseStraySecret, usableControl } from '../delivery';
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
  if (selection.state !== 'selected' || !selection.awaitsKeys) return;
  const window = await readyWindow(run);
  if (desktop.windows.focus() === selection.control.handle) return;
  if (desktop.windows.rootOf(selection.control.handle) !== window.handle) return;
  const control = await usableControl(run);
  // Keys for a painted button that refuses the focus would go to whichever other one has it.
  const needsFocus = [
    'edit',
    'password',
    ...(control.element ? ['button', 'checkbox', 'radio'] : []),
  ].includes(control.kind);
  const attempt = async (): Promise<boolean> => giveFocus(run, await usableControl(run));
  // Containers and labels may pass the focus on, which is their way of taking it.
  if (!(await run.pace.retry(needsFocus ? TIMINGS.control : 0, attempt)) && needsFocus) {
    throw new StepError('The selected control does not take the focus, so nothing was typed.');
  }
}

/** The window for the next stroke, with the focus where it belongs. */
async function prepare(run: RunContext, last: Handle | null, onlyThere: boolean): Promise<Handle> {
  const { target } = run;
  await catchUp(run);
  if (last !== null && target.isStillAt(last)) return last;
  const window = await readyWindow(run);
  if (onlyThere && window.handle !== last) {
    throw new StepError(`The rest of the secret was not typed: ${describeWindow(window)} came to the front.`);
  }
  if (!target.restoreFocus(window.handle)) {
    throw new StepError(
      'Another program came to the front, and the window forgot which control had the focus.',
    );
  }
  target.notePlace(window.handle);
  return window.handle;
}

/** Sends one stroke to the target and nothing else, and gives the window that got it. */
async function strike(
  run: RunContext,
  stroke: Stroke,
  last: Handle | null,
  onlyThere: boolean,
): Promise<Handle> {
  const { desktop, pace, target } = run;
  const sentTo = await pace.retry(TIMINGS.inFront, async () => {
    const window = await prepare(run, last, onlyThere);
    if (typeof stroke === 'string') return desktop.input.typeCharacter(window, stroke) && window;
    if (!desktop.input.pressChord(window, stroke)) return false;
    target.expectFocusToMove();
    return window;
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
    let window: Handle | null = null;
    for (const { strokes, secret } of batches) {
      for (const [index, stroke] of strokes.entries()) {
        if (window !== null) await (options.typingDelay ? pace.sleep(options.typingDelay) : pace.breathe());
        window = await strike(run, stroke, window, secret && index > 0);
      }
    }
  });
}

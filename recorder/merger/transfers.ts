// What was copied during a recording is pasted on replay too, as it may be another text by then. So a cut or such a
// paste stays a key, and a field that got one is never again written as the text that it holds.
import type { KeyInput } from '../../native-bridge/desktop/input-watching';
import type { Handle } from '../../native-bridge/desktop/model';
import { transferByChord } from '../language/transfers';
import { heldIn, viewAfter } from './burst';
import type { Draft, KeyMove, Move } from './draft';
import { isOn } from './steps';
import { keyItems } from './text-model';
import { addTyping } from './typing';

export class Transfers {
  /** Whether a recorded program has filled the clipboard. The engine keeps this up to date. */
  isCopied = false;
  private readonly pastedInto = new Set<Handle>();

  /** False for a move that is not concerned, and that is still to be added. */
  add(draft: Draft, move: Move): boolean {
    if (move.role !== 'typing') {
      this.notePasteByCommand(draft, move);
      return false;
    }
    const { gestures, control } = move as KeyMove;
    const holdsPaste = control !== null && this.pastedInto.has(control.handle);
    if (!holdsPaste && !gestures.some((key) => this.carries(key))) return false;
    const runs: KeyMove['gestures'][] = [];
    for (const key of gestures) {
      const last = runs.at(-1);
      if (last && !this.carries(key) && !this.carries(last[0])) last.push(key);
      else runs.push([key]);
    }
    for (const run of runs) this.addRun(draft, { ...move, gestures: run });
    return true;
  }

  private carries({ chord }: KeyInput): boolean {
    const transfer = transferByChord(chord);
    return transfer === 'cut' || (transfer === 'paste' && this.isCopied);
  }

  /** One key that carries, or any number of others. */
  private addRun(draft: Draft, move: KeyMove): void {
    const { control, destination, gestures, window } = move;
    const [key] = gestures;
    if (!this.carries(key)) {
      if (draft.known.isSecret(control)) return addTyping(draft, move);
      // Without a control, what may be a password is withheld and no field is read.
      if (destination?.inDoubt !== false) return addTyping(draft, { ...move, control: null });
    }
    const seen = control ? draft.known.stateOf(window.handle, control.handle)?.field : undefined;
    // A dialog that opened during the burst has no view from before it.
    const isUntouched = !draft.history.steps.some((step) => !step.idle && isOn(step, control?.handle));
    const field = draft.before(move).field ?? (isUntouched ? seen : undefined);
    const isDocument = seen?.multiline;
    if (control && !isDocument && this.carries(key)) this.pastedInto.add(control.handle);
    draft.note(move, {});
    // In an empty field the caret has one place, so the click that put it there is not needed.
    const base = !isDocument && field?.text === '' ? field : undefined;
    draft.add(move, { kind: 'keys', items: keyItems(gestures), base });
  }

  /** A menu or a toolbar shows that it has pasted only by the change in the field that has the focus. */
  private notePasteByCommand({ known, burst }: Draft, { role }: Move): void {
    if (!this.isCopied || role === 'choosing' || role === 'toggling') return;
    const { front, focus } = burst.after;
    const before = heldIn(known.before(front), focus)?.field;
    const after = heldIn(viewAfter(burst, front), focus)?.field;
    const isTyped = burst.inputs.some((input) => input.type === 'key' && input.text !== '' && !input.inMenu);
    if (
      before &&
      after &&
      !after.multiline &&
      after.text.length > 0 &&
      after.text !== before.text &&
      !isTyped
    )
      this.pastedInto.add(focus);
  }
}

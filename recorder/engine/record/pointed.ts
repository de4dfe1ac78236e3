// What the user can point at during a recording.
import type { Point, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import type { PointingPurpose } from '../../contract/record';
import type { Merger } from '../../merger/merger';
import { shownText } from '../../selectors/match-text';
import { hasOwnCaption } from '../../snapshot/names';
import { leadingText } from '../../selectors/text-patterns';
import type { Survey } from '../../reading/keeping-reader';

const LONGEST_EXPECTED = 120;

/** The first line of what `Expect` compares. */
function expectedText(survey: Survey, window: TopLevelInfo, control: WindowInfo | null): string {
  let text = window.text;
  if (control) {
    const chosen =
      control.kind === 'combo' ? null : survey.context.desktop.controls.chosenItems(control.handle);
    const contents = chosen ? null : survey.windows.contents(control.handle);
    text = contents?.state === 'read' ? contents.text : (chosen?.[0]?.text ?? '');
    if (hasOwnCaption(control)) text = shownText(text);
  }
  return leadingText(text.trim().split(/\p{Cc}/u, 1)[0] ?? '', LONGEST_EXPECTED);
}

/** Gives a sentence for the user when there is something to say. */
export function usePointed(
  survey: Survey,
  merger: Merger,
  purpose: PointingPurpose,
  point: Point,
  pids: number[],
): string | null {
  const picked = survey.at(point);
  const window = picked && survey.topLevel(picked.window);
  if (!window || !pids.includes(window.pid)) return 'That is not a window of the program being recorded.';
  const control = picked.handle === picked.window ? null : survey.windows.info(picked.handle);
  if (purpose === 'secret') {
    if (!control || !['edit', 'password', 'combo', 'other'].includes(control.kind))
      return 'That is not a field that can be typed in.';
    merger.markSecret(window.handle, control);
    return 'The field is secret: what is typed there is recorded as bmPassword.';
  }
  if (control && merger.isSecret(control)) return 'The text of a secret field is never read.';
  const text = expectedText(survey, window, control);
  if (text === '') return 'That control has no text to expect.';
  merger.expect(window, control, text);
  return null;
}

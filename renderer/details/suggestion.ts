// The selectors of the selection, counted again whenever its program's windows change.
import type { Handle, Point } from '../../native-bridge/desktop/model';
import type { TreeChange } from '../../recorder/contract/spy';
import { messageOf } from '../../recorder/message-of';
import type { Candidate, Suggestion } from '../../recorder/selectors/candidate';
import { planInsert } from '../../recorder/insertion/insert';
import { api, listen } from '../state/api';
import { scriptEditor } from '../shell/editor/script-editor';
import { refresher } from '../state/refresher';
import { useSelection } from '../state/selection';
import { currentSettings } from '../state/shell';
import { shownSnapshot } from '../state/snapshots';
import { NO_SUGGESTION, useSuggestion } from '../state/suggestion';
import { onWatch, useWatching } from '../state/watching';
import { toast } from '../state/toast';

const SHORTEST_REST = 300;
/** A huge window that keeps changing may take this share of the engine's time, and no more. */
const BUSIEST = 0.2;

let lastCost = 0;
let recountTimer: number | undefined;

/** What has closed or hidden since it was picked keeps the selectors that it had then. */
async function suggestNow(handle: Handle, point: Point | null): Promise<Suggestion | null> {
  const { suggestion: asPicked } = useSelection.getState();
  const now = await api.suggest(handle, point);
  return now && now.candidates.length > 0 ? now : asPicked?.candidates.length ? asPicked : (now ?? asPicked);
}

const refresh = refresher(
  async () => {
    const { handle, point, previewing, gone } = useSelection.getState();
    if (handle === 0 || previewing || gone || !useWatching.getState()) return;
    const start = performance.now();
    const suggestion = await suggestNow(handle, point);
    lastCost = performance.now() - start;
    const now = useSelection.getState();
    if (now.handle === handle && now.point === point && !shownSnapshot())
      useSuggestion.setState({ handle, suggestion, problem: null });
  },
  (error) => useSuggestion.setState({ ...NO_SUGGESTION, problem: messageOf(error) }),
);

function recountIfTouched(changes: TreeChange[]): void {
  const { details, pid } = useSelection.getState();
  const touches = (change: TreeChange): boolean =>
    change.type === 'windowGone' ||
    (change.type === 'window' ? change.window.pid === pid : change.window === details?.window.handle);
  if (!changes.some(touches)) return;
  recountTimer ??= window.setTimeout(
    () => {
      recountTimer = undefined;
      refresh();
    },
    Math.max(SHORTEST_REST, lastCost / BUSIEST),
  );
}

/** Writes the lines for a candidate, or with null for the window alone. */
export function insertSelector(suggestion: Suggestion, candidate: Candidate | null): void {
  const { edits, caret } = planInsert(scriptEditor.getText(), suggestion, candidate, scriptEditor.caret());
  if (!scriptEditor.applyEdits(edits, caret)) return toast('The script cannot be changed just now.', 'error');
  if (edits.length === 0) toast('The script has that already.');
  else if (currentSettings().compact) toast('Inserted into the script.');
  scriptEditor.focus();
}

/** Asks afresh, because the shortcut can come before the list does. */
export async function insertBest(): Promise<void> {
  const { handle, point, details, gone } = useSelection.getState();
  const suggestion =
    gone || handle === 0 || shownSnapshot()
      ? useSuggestion.getState().suggestion
      : await suggestNow(handle, point);
  if (!suggestion) return toast('Pick or select a control first.');
  const [best = null] = suggestion.candidates;
  if (!best && !suggestion.choice && details?.info.handle === handle && details.info.parent !== 0) {
    return toast('A script cannot select a hidden control.');
  }
  insertSelector(suggestion, best);
}

export function connectSuggestion(): void {
  onWatch(refresh);
  listen('treeChanged', recountIfTouched);
  useSelection.subscribe((now, previous) => {
    if (
      now.handle === previous.handle &&
      now.point === previous.point &&
      now.previewing === previous.previewing &&
      now.suggestion === previous.suggestion
    )
      return;
    const { handle, suggestion } = now;
    useSuggestion.setState(suggestion ? { handle, suggestion, problem: null } : NO_SUGGESTION);
    if (!suggestion) refresh();
  });
}

// The one control that a step's selector means in the window in front.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { printSelector } from '../language/print';
import type { ControlSelector } from '../language/syntax';
import type { RunContext } from './context';
import { catchUp } from './delivery';
import { StepError } from './errors';
import { controlsIn, explainControl, resolveSelector } from './matching';
import { describeWindow } from './target';
import { TIMINGS } from './timings';

export async function findControl(run: RunContext, written: ControlSelector): Promise<WindowInfo> {
  const { pace, target } = run;
  const selector = await resolveSelector(run, written);
  await catchUp(run);
  await target.inFront();
  let found: WindowInfo[] = [];
  const control = await pace.retry(TIMINGS.selectControl, () => {
    const window = target.tryInFront();
    found = window ? controlsIn(run, window, selector) : [];
    // The first of two rows is no better a guess than the second.
    return (!selector.part || found.length === 1) && found[0];
  });
  if (control) return control;
  const window = target.front();
  if (!window) throw target.notInFront();
  const count = found.length > 1 ? 'More than one part matches' : 'No control matches';
  throw new StepError(
    `${count} ${printSelector(written)} in ${describeWindow(window)}.`,
    explainControl(run, window, selector),
  );
}

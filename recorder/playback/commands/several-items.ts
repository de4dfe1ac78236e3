// Several items of one list are chosen as a person does it: by clicks with Ctrl.
import type { WindowInfo } from '../../../native-bridge/desktop/model';
import { quote } from '../../language/print';
import { pathOfItem } from '../../snapshot/item-names';
import { hasState, holdsItems, isPart, pathOfPart } from '../../snapshot/parts';
import type { RunContext } from '../context';
import { usableControl } from '../delivery';
import { StepError } from '../errors';
import { searchItems } from '../item-search';
import { TIMINGS } from '../timings';
import { click, PLAIN_CLICK } from './pointer';

async function itemCalled(run: RunContext, list: WindowInfo, name: string): Promise<WindowInfo | StepError> {
  const search = { passes: (text: string) => text === name, exact: name, most: 2 };
  const found = await searchItems(run, list, search);
  const [item, namesake] = found.elements.filter(
    (one) => isPart(one, 'item') && [one.text, pathOfPart(one)].includes(name),
  );
  if (namesake) return new StepError(`More than one item is called ${quote(name)}.`);
  return (
    item ?? new StepError(`The selected control has no item ${quote(name)}. ${found.problem ?? ''}`.trim())
  );
}

async function clickItem(run: RunContext, item: WindowInfo, withCtrl: boolean): Promise<void> {
  const { selection } = run;
  run.selection = { state: 'selected', control: item, awaitsKeys: false, leftByKey: false };
  try {
    await click(run, { ...PLAIN_CLICK, holding: withCtrl ? ['CTRL'] : undefined });
  } finally {
    run.selection = selection.state === 'selected' ? { ...selection, awaitsKeys: false } : selection;
  }
}

export async function chooseSeveral(run: RunContext, names: string[]): Promise<void> {
  const { controls, windows } = run.desktop;
  const list = await usableControl(run);
  if (!holdsItems(list)) throw new StepError('Several items can be chosen only in a list or a tree.');
  const find = (name: string): Promise<WindowInfo> =>
    run.pace.insist(TIMINGS.control, () => itemCalled(run, list, name));
  // All are found before the first click, so that a missing one changes nothing.
  const items: WindowInfo[] = [];
  for (const name of names) items.push(await find(name));

  const chosen = (): string[] => (controls.chosenItems(list.handle) ?? []).map(pathOfItem);
  const wanted = items.map(pathOfPart);
  if (items[0]) await clickItem(run, items[0], false);
  for (const item of items)
    if (!hasState(windows.info(item.handle) ?? item, 'selected')) await clickItem(run, item, true);
  // In some lists a plain click leaves the other choices as they were.
  for (const name of chosen()) if (!wanted.includes(name)) await clickItem(run, await find(name), true);
  await run.pace.insist(TIMINGS.arrival, () => {
    const now = chosen();
    if (now.length === wanted.length && wanted.every((name) => now.includes(name))) return true;
    const instead = now.slice(0, wanted.length).map(quote).join(', ') || 'empty';
    return new StepError(`The program did not take these ${wanted.length} items. Its choice is ${instead}.`);
  });
}

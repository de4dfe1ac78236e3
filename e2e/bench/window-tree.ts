import { Bench } from 'tinybench';
import type { TopLevelInfo, WindowInfo } from '../../native-bridge/model';
import { listRows } from '../../renderer/tree/rows';
import { WindowTree } from '../../renderer/tree/window-tree';
import type { LanguageMeasurement } from './language';

const CONTROLS = 50_000;
const WINDOW = { handle: 1, text: 'Huge', className: 'Form', pid: 1, processName: 'huge.exe', visible: true };

/** Times the page's work on a huge tree, against copying the same controls once, as IPC does to bring them. */
export function benchWindowTree(): LanguageMeasurement[] {
  const controls = Array.from({ length: CONTROLS }, (_, index) => ({
    handle: index + 2,
    parent: 1,
    text: `Item ${index}`,
    className: 'Button',
    controlId: index,
    visible: true,
  })) as WindowInfo[];
  const tree = new WindowTree();
  tree.reset([WINDOW as TopLevelInfo]);
  const list = (query: string): unknown =>
    listRows(tree.processes, { query, showHidden: false, expansion: new Map([[1, true]]) });
  const tasks = {
    copy: () => structuredClone(controls),
    'take in 50,000 controls': () => tree.apply({ type: 'controls', window: 1, controls }),
    'list 50,000 rows': () => list(''),
    'search, all 50,000 match': () => list('item'),
  };

  const bench = new Bench({ time: 0, iterations: 15, warmupTime: 0, warmupIterations: 5, throws: true });
  for (const [name, task] of Object.entries(tasks)) bench.add(name, task, { async: false });
  const [copy, ...others] = bench.runSync().map(({ name, result }) => ({
    name,
    milliseconds: result.state === 'completed' ? result.latency.min : NaN,
  }));
  return others.map((each) => ({ ...each, ratio: each.milliseconds / (copy?.milliseconds ?? NaN), goal: 2 }));
}

// Plain window data for unit tests.
import { kindOfElement } from '../../../native-bridge/desktop/element-roles';
import type { ElementState, Part, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import { kindOf } from '../../../native-bridge/win32/class-families';
import type { SavedWindows } from '../file';
import type { Snapshot } from '../snapshot';

export const WINDOW = 0x10000;
let lastHandle = WINDOW;

export function control(className: string, text: string = '', more: Partial<WindowInfo> = {}): WindowInfo {
  return {
    handle: ++lastHandle,
    parent: WINDOW,
    className,
    kind: kindOf(className, 0),
    text,
    controlId: 0,
    pid: 1,
    rect: { x: 0, y: 0, width: 10, height: 10 },
    visible: true,
    enabled: true,
    ...more,
  };
}

export function topLevel(text: string, more: Partial<TopLevelInfo> = {}): TopLevelInfo {
  return {
    ...control('MainWindow', text, { parent: 0, kind: 'window' }),
    owner: 0,
    threadId: 1,
    processName: 'notepad.exe',
    minimized: false,
    resizable: true,
    cloaked: false,
    hostedProcessName: null,
    hung: false,
    ...more,
  };
}

/** Takes each control's caption for its contents. */
export function snapshotOf(
  controls: WindowInfo[],
  window = topLevel('Ledger', { handle: WINDOW }),
): Snapshot {
  const states = controls.map(({ handle, text }) => [
    handle,
    { contents: { state: 'read', text, cut: false } },
  ]);
  return { window, controls, states: Object.fromEntries(states), elementsProblem: null };
}

export function element(role: string, name: string, more: Partial<WindowInfo> = {}): WindowInfo {
  const accessible = { role, name, states: [] };
  return control(role, name, { kind: kindOfElement(accessible), element: accessible, ...more });
}

export function savedOf(...snapshots: Snapshot[]): SavedWindows {
  const windows = snapshots.map((one) => {
    const { processName, text } = one.window;
    return { ...one, target: { processName, title: text, caption: text } };
  });
  return { taken: '2026-01-02T03:04:05.000Z', desktop: 'win32', contents: true, windows };
}

/** A row, a cell, a toolbar button or another piece of `holder`. */
export function part(
  holder: WindowInfo,
  name: string,
  facts: Part,
  { states = [], ...more }: Partial<WindowInfo> & { states?: ElementState[] } = {},
): WindowInfo {
  const role = { item: 'list item', tool: 'push button' }[facts.type as string] ?? facts.type;
  const made = element(role, name, { parent: holder.handle, pid: holder.pid, ...more });
  return { ...made, element: { role, name, states, part: facts } };
}

// The desktop as the engine reports it, in the shape of a tree.
import type { ElementReading } from '../../../native-bridge/desktop/elements';
import type { Handle, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';
import type { TreeChange } from '../../../recorder/contract/spy';

/** A window's or control's handle, or the negative of a process ID less one. */
export type NodeKey = number;

export type TreeItem =
  | { type: 'process'; key: NodeKey; parent: null; children: TreeItem[]; pid: number; name: string }
  | {
      type: 'window';
      key: NodeKey;
      parent: TreeItem;
      children: TreeItem[];
      info: TopLevelInfo;
      /** Absent until they have been asked for. */
      reading?: ElementReading;
    }
  | {
      type: 'control';
      key: NodeKey;
      parent: TreeItem;
      children: TreeItem[];
      info: WindowInfo;
      /** Kept by the search, since making it again would be half the cost of each key. */
      searched?: string;
    };

export function processKey(pid: number): NodeKey {
  return -pid - 1;
}

export class WindowTree {
  private readonly items = new Map<NodeKey, TreeItem>();
  /** By name. Windows keep the order in which they appeared, so that rows do not jump as they are raised. */
  readonly processes: Extract<TreeItem, { type: 'process' }>[] = [];

  get(key: NodeKey): TreeItem | undefined {
    return this.items.get(key);
  }

  /** Takes a snapshot of the top-level windows. Those that are still there keep their controls. */
  reset(windows: TopLevelInfo[]): void {
    const present = new Set(windows.map((window) => window.handle));
    for (const { key } of this.processes.flatMap((process) => process.children)) {
      if (!present.has(key)) this.removeWindow(key);
    }
    for (const window of windows) this.putWindow(window);
  }

  apply(change: TreeChange): void {
    switch (change.type) {
      case 'window':
        return this.putWindow(change.window);
      case 'windowGone':
        return this.removeWindow(change.handle);
      case 'controls':
        return this.putControls(change.window, change.controls);
      case 'elements':
        return this.putElements(change.window, change);
      case 'control': {
        const item = this.items.get(change.control.handle);
        if (item?.type === 'control') Object.assign(item, { info: change.control, searched: undefined });
      }
    }
  }

  private putWindow(info: TopLevelInfo): void {
    const known = this.items.get(info.handle);
    if (known?.type === 'window' && known.info.pid === info.pid) {
      known.info = info;
      return;
    }
    this.removeWindow(info.handle);
    const parent = this.items.get(processKey(info.pid)) ?? this.addProcess(info);
    this.add({ type: 'window', key: info.handle, parent, children: [], info });
  }

  private addProcess({ pid, processName: name }: TopLevelInfo): TreeItem {
    const process: TreeItem = {
      type: 'process',
      key: processKey(pid),
      parent: null,
      children: [],
      pid,
      name,
    };
    this.add(process);
    this.processes.push(process);
    this.processes.sort((a, b) => a.name.localeCompare(b.name) || a.pid - b.pid);
    return process;
  }

  private putElements(handle: Handle, { elements, problem }: ElementReading): void {
    const window = this.items.get(handle);
    if (window?.type !== 'window') return;
    const controlsIn = ({ children }: TreeItem): WindowInfo[] =>
      children.flatMap((child) =>
        child.type === 'control' && !child.info.element ? [child.info, ...controlsIn(child)] : [],
      );
    const hasRowsToChange = elements.length > 0 || !!window.reading?.elements.length;
    window.reading = { elements, problem };
    if (hasRowsToChange) this.putControls(handle, controlsIn(window));
  }

  private putControls(handle: Handle, controls: WindowInfo[]): void {
    const window = this.items.get(handle);
    if (window?.type !== 'window') return;
    for (const child of window.children.splice(0)) this.forget(child);
    const own = new Map<Handle, TreeItem>();
    for (const info of [...controls, ...(window.reading?.elements ?? [])]) {
      const parent = own.get(info.parent) ?? window;
      const item: TreeItem = {
        type: 'control',
        key: info.handle,
        parent,
        children: [],
        info,
        searched: undefined,
      };
      // A top-level window that was given a parent.
      this.removeWindow(item.key);
      own.set(item.key, item);
      this.add(item);
    }
  }

  private removeWindow(handle: Handle): void {
    const window = this.items.get(handle);
    if (window?.type !== 'window') return;
    const process = window.parent;
    this.forget(window);
    process.children.splice(process.children.indexOf(window), 1);
    if (process.children.length > 0 || process.type !== 'process') return;
    this.forget(process);
    this.processes.splice(this.processes.indexOf(process), 1);
  }

  private add(item: TreeItem): void {
    this.items.set(item.key, item);
    item.parent?.children.push(item);
  }

  private forget(item: TreeItem): void {
    // A control that moved to another window may have been reported there first.
    if (this.items.get(item.key) === item) this.items.delete(item.key);
    for (const child of item.children) this.forget(child);
  }
}

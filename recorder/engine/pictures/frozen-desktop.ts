// What the spy would ask about one window, asked now, to be answered after the window has closed.
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import type { Elements } from '../../../native-bridge/desktop/elements';
import type { WindowReader } from '../../../native-bridge/desktop/inspection';
import type { Contents, Handle, TopLevelInfo, WindowInfo } from '../../../native-bridge/desktop/model';

const NOT_KEPT: Contents = { state: 'unreadable', reason: 'the window has closed' };

function answers<Answer>(infos: WindowInfo[], ask: (handle: Handle) => Answer): Map<Handle, Answer> {
  return new Map(infos.map(({ handle }) => [handle, ask(handle)]));
}

/** The visible windows of its program count too: a selector has to tell it from them. */
function programWindows({ windows }: Desktop, window: TopLevelInfo): TopLevelInfo[] {
  return windows
    .topLevelHandles()
    .filter((handle) => windows.isVisible(handle))
    .flatMap((handle) => (handle === window.handle ? window : (windows.topLevel(handle) ?? [])))
    .filter(({ pid }) => pid === window.pid);
}

function frozenElements(window: Handle, elements: WindowInfo[]): Elements {
  return {
    unavailable: () => null,
    read: (handle) => ({ elements: handle === window ? elements : [], problem: null }),
    describe: () => null,
    press: () => false,
  };
}

/** Gives a desktop that reads as this one does now, and the window's controls and elements that can be seen. */
export function freeze(desktop: Desktop, window: TopLevelInfo): { frozen: Desktop; visible: WindowInfo[] } {
  const live = desktop.windows;
  const open = programWindows(desktop, window);
  const walks = answers(open, (handle) => live.controls(handle));
  const controls = walks.get(window.handle) ?? [];
  const elements = desktop.elements?.read(window.handle).elements ?? [];
  const visible = [...controls, ...elements].filter((each) => each.visible);
  const infos = new Map([...open, ...controls, ...elements].map((info) => [info.handle, info]));
  const fields = visible.filter(({ kind }) => kind === 'edit' || kind === 'combo' || kind === 'password');
  const contents = answers(fields, (handle) => live.contents(handle));
  const names = answers(visible, (handle) => live.designerName(handle));
  const [clientRect, focus] = [live.clientRect(window.handle), live.focus()];
  const [name, path] = [desktop.processes.name(window.pid), desktop.processes.path(window.pid)];

  const windows: WindowReader = {
    ...live,
    topLevelHandles: () => open.map(({ handle }) => handle),
    topLevel: (handle) => open.find((each) => each.handle === handle) ?? null,
    info: (handle) => infos.get(handle) ?? null,
    controls: (handle) => walks.get(handle) ?? [],
    eachControl: (handle) => walks.get(handle) ?? [],
    exists: (handle) => infos.has(handle),
    isVisible: (handle) => infos.get(handle)?.visible ?? false,
    rootOf: (handle) => (walks.has(handle) ? handle : infos.has(handle) ? window.handle : 0),
    rect: (handle) => infos.get(handle)?.rect ?? null,
    clientRect: (handle) => (handle === window.handle ? clientRect : null),
    focus: () => focus,
    contents: (handle) => contents.get(handle) ?? NOT_KEPT,
    designerName: (handle) => names.get(handle) ?? null,
    responds: () => true,
  };
  const processes = { ...desktop.processes, name: (): string => name, path: (): string | null => path };
  return {
    frozen: { ...desktop, windows, processes, elements: frozenElements(window.handle, elements) },
    visible,
  };
}

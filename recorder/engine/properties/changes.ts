// The actions on a window. Each reads what it is about to replace, and gives the change that brings that back.
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import { relativeTo } from '../../../native-bridge/geometry';
import { AutomationError } from '../../../native-bridge/desktop/automation';
import { UnsupportedError } from '../../../native-bridge/desktop/capabilities';
import type { Handle, Point, WindowInfo } from '../../../native-bridge/desktop/model';
import { hexWord } from '../../contract/hex-word';
import type { Target, WindowChange, WindowStanding } from '../../contract/properties';
import { isSafeToSend } from '../../contract/window-messages';

type Change<Type extends WindowChange['type']> = Extract<WindowChange, { type: Type }>;

const SEND_TIMEOUT = 1000;

function originOf({ windows }: Desktop, { parent }: WindowInfo): Point {
  return (parent === 0 ? null : windows.clientRect(parent)) ?? { x: 0, y: 0 };
}

export function readStanding(desktop: Desktop, handle: Handle): WindowStanding | null {
  const info = desktop.windows.info(handle);
  const state = info && desktop.manager.state(handle);
  if (!info || !state) return null;
  const { topmost, minimized, maximized, opacity } = state;
  return {
    handle,
    pid: info.pid,
    topLevel: info.parent === 0,
    visible: desktop.facts?.isShown(handle) ?? info.visible,
    enabled: info.enabled,
    topmost,
    minimized,
    maximized,
    opacity,
    place: { ...info.rect, ...relativeTo(originOf(desktop, info), info.rect) },
  };
}

function activate({ windows, activation, manager }: Desktop, { handle, topLevel }: WindowStanding): null {
  const window = windows.rootOf(handle);
  if (!windows.responds(window))
    throw new AutomationError('It cannot be activated: its program does not answer.');
  if (!windows.isVisible(window)) manager.setVisible(window, true);
  if (!activation.activate(window)) throw new AutomationError('The window would not come to the front.');
  if (!topLevel) activation.focus(handle);
  return null;
}

function setPlace(desktop: Desktop, before: WindowStanding, { place }: Change<'place'>): WindowChange {
  const info = desktop.windows.info(before.handle);
  const origin = info ? originOf(desktop, info) : { x: 0, y: 0 };
  const wanted = { ...before.place, ...place };
  desktop.manager.setRect(before.handle, { ...wanted, x: wanted.x + origin.x, y: wanted.y + origin.y });
  const changed = Object.entries(before.place).filter(([field]) => field in place);
  return { type: 'place', place: Object.fromEntries(changed) };
}

function setText({ windows, manager }: Desktop, handle: Handle, text: string): WindowChange | null {
  const before = windows.contents(handle);
  if (before.state === 'password') throw new AutomationError('A password box is neither read nor set here.');
  if (before.state === 'unreadable')
    throw new AutomationError(`The text cannot be changed: ${before.reason}.`);
  if (before.cut) throw new AutomationError('The text is too long to be read whole, so it is not replaced.');
  manager.setText(handle, text);
  return { type: 'text', text: before.text };
}

function setStyles({ facts, kind }: Desktop, handle: Handle, change: Change<'styles'>): WindowChange | null {
  if (!facts) throw new UnsupportedError(kind, 'styles');
  const read = (): number | undefined =>
    facts.styleSets(handle)?.find(({ word }) => word === change.word)?.value;
  const before = read();
  facts.changeStyles(handle, change.word, change.mask, change.value);
  if (before === undefined) return null;
  if ((before ^ change.value) & change.mask && read() === before)
    throw new AutomationError(
      'The window kept its style: its program or the system does not allow this one.',
    );
  return { ...change, value: before };
}

function setProperty(
  { win32, kind }: Desktop,
  handle: Handle,
  { name, value }: Change<'property'>,
): WindowChange {
  if (!win32) throw new UnsupportedError(kind, 'windowProperties');
  const before = win32.properties(handle).find((each) => each.name.toLowerCase() === name.toLowerCase());
  win32.setProperty(handle, name, value === null ? null : BigInt(value));
  return { type: 'property', name, value: before ? hexWord(before.value) : null };
}

function apply(desktop: Desktop, before: WindowStanding, change: WindowChange): WindowChange | null {
  const { manager } = desktop;
  const { handle } = before;
  switch (change.type) {
    case 'visible':
    case 'enabled':
    case 'topmost':
      manager[
        ({ visible: 'setVisible', enabled: 'setEnabled', topmost: 'setTopmost' } as const)[change.type]
      ](handle, change.on);
      return { ...change, on: before[change.type] };
    case 'activate':
      return activate(desktop, before);
    case 'raise':
    case 'lower':
      manager.restack(handle, change.type === 'raise' ? 'top' : 'bottom');
      return null;
    case 'close':
      manager.close(handle);
      return null;
    case 'showState':
      manager.setShowState(handle, change.state);
      return { ...change, state: before.minimized ? 'minimized' : before.maximized ? 'maximized' : 'normal' };
    case 'opacity':
      manager.setOpacity(handle, change.opacity);
      return { ...change, opacity: before.opacity };
    case 'place':
      return setPlace(desktop, before, change);
    case 'text':
      return setText(desktop, handle, change.text);
    case 'styles':
      return setStyles(desktop, handle, change);
    case 'property':
      return setProperty(desktop, handle, change);
  }
}

export function changeWindow(
  desktop: Desktop,
  { handle, pid }: Target,
  change: WindowChange,
): { undo: WindowChange | null } | null {
  const before = readStanding(desktop, handle);
  return before?.pid === pid ? { undo: apply(desktop, before, change) } : null;
}

export function deliverMessage(
  { windows, win32, kind }: Desktop,
  { handle, pid }: Target,
  how: 'send' | 'post',
  message: number,
  [wParam, lParam]: [bigint, bigint],
): string | null {
  if (!win32) throw new UnsupportedError(kind, 'messages');
  if (windows.info(handle)?.pid !== pid) throw new AutomationError('The window is gone.');
  // One message would unmask it.
  const contents = windows.contents(handle);
  if (contents.state === 'password')
    throw new AutomationError('Casement sends no messages to a password box.');
  if (contents.state === 'unreadable')
    throw new AutomationError(`The window cannot take the message: ${contents.reason}.`);
  if (how === 'post') {
    win32.post(handle, message, wParam, lParam);
    return null;
  }
  if (!isSafeToSend(message))
    throw new AutomationError('This system message may take an address, so it can only be posted.');
  return hexWord(win32.send(handle, message, wParam, lParam, SEND_TIMEOUT));
}

import type { Disposer, WindowEvent } from '../../desktop/monitoring';
import { callbackType } from '../bindings/callbacks';
import { toHandle } from '../bindings/user32';
import {
  EVENT_OBJECT_CREATE,
  EVENT_OBJECT_DESTROY,
  EVENT_OBJECT_FOCUS,
  EVENT_OBJECT_HIDE,
  EVENT_OBJECT_NAMECHANGE,
  EVENT_OBJECT_SHOW,
  EVENT_OBJECT_STATECHANGE,
  EVENT_SYSTEM_FOREGROUND,
  OBJID_CLIENT,
  OBJID_WINDOW,
  SetWinEventHook,
  UnhookWinEvent,
  WINEVENT_SKIPOWNPROCESS,
} from '../bindings/user32-hooks';
import { lastingCallbacks } from './lasting-callback';

// One hook for each: a range would take in the location event, which fires at every move of the pointer.
const EVENT_TYPES = new Map<number, WindowEvent['type']>([
  [EVENT_SYSTEM_FOREGROUND, 'foreground'],
  [EVENT_OBJECT_CREATE, 'created'],
  [EVENT_OBJECT_DESTROY, 'destroyed'],
  [EVENT_OBJECT_SHOW, 'shown'],
  [EVENT_OBJECT_HIDE, 'hidden'],
  [EVENT_OBJECT_FOCUS, 'focus'],
  [EVENT_OBJECT_STATECHANGE, 'changed'],
  [EVENT_OBJECT_NAMECHANGE, 'renamed'],
]);

const EVENT_CALLBACK = callbackType('void', [
  'intptr_t',
  'uint32_t',
  'intptr_t',
  'int32_t',
  'int32_t',
  'uint32_t',
  'uint32_t',
]);

type OnEvent = (
  hook: unknown,
  event: number,
  window: number | bigint,
  objectId: number,
  childId: number,
) => void;
const lendCallback = lastingCallbacks<OnEvent>(EVENT_CALLBACK, () => undefined);

export function watchWindowEvents(_options: null, report: (event: WindowEvent) => void): Disposer {
  const callback = lendCallback((_hook, event, window, objectId, childId) => {
    const type = EVENT_TYPES.get(event);
    // The focus is reported for a window's client area. Windows also reports on menu bars, carets and cursors.
    const isAboutWindow =
      objectId === OBJID_WINDOW ? childId === 0 : type === 'focus' && objectId === OBJID_CLIENT;
    if (type && window && isAboutWindow) report({ type, handle: toHandle(window) });
  });
  const hooks = [...EVENT_TYPES.keys()].map((event) =>
    SetWinEventHook(event, event, 0, callback.address, 0, 0, WINEVENT_SKIPOWNPROCESS),
  );
  return (): void => {
    hooks.forEach((hook) => UnhookWinEvent(hook));
    callback.giveBack();
  };
}

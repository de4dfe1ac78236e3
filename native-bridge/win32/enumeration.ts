import koffi from 'koffi';
import type { Handle } from '../desktop/model';
import { EnumChildWindows, EnumWindows, toHandle } from './bindings/user32';
import { ownWindows } from './own-windows';

const ENUM_CALLBACK = koffi.pointer(koffi.proto('__stdcall', null, 'int', ['intptr_t', 'intptr_t']));

function collect(enumerate: (callback: bigint) => void): Handle[] {
  const handles: Handle[] = [];
  const callback = koffi.register(
    (window: number | bigint): number => handles.push(toHandle(window)),
    ENUM_CALLBACK,
  );
  try {
    enumerate(callback);
  } finally {
    koffi.unregister(callback);
  }
  return handles;
}

export function topLevelHandles(): Handle[] {
  const handles = collect((callback) => EnumWindows(callback, 0));
  const own = ownWindows();
  return handles.filter((handle) => !own.has(handle));
}

export function descendantHandles(window: Handle): Handle[] {
  // With no parent, the call would list the top-level windows.
  return window === 0 ? [] : collect((callback) => EnumChildWindows(window, callback, 0));
}

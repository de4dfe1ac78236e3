import type { Handle } from '../desktop/model';
import type { Word } from './bindings/c-types';
import { callbackType, withCallback } from './bindings/callbacks';
import { EnumChildWindows, EnumWindows, toHandle } from './bindings/user32';
import { ownWindows } from './own-windows';

const ENUM_CALLBACK = callbackType('int', ['intptr_t', 'intptr_t']);

function collect(enumerate: (callback: bigint) => void): Handle[] {
  const handles: Handle[] = [];
  withCallback(ENUM_CALLBACK, (window: Word) => handles.push(toHandle(window)), enumerate);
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

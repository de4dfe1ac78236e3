// The engine watches the desktop only while somebody can see the result.
import { create } from 'zustand';
import { api, listen } from './api';
import { onShownChanged, shownSnapshot } from './snapshots';
import { showError } from './toast';
import { isEngineReady, useShell } from './shell';

let seen = true;

export const useWatching = create<boolean>(() => false);

/** Calls back now if the desktop is watched, and whenever watching starts again. */
export function onWatch(listener: () => void): void {
  if (useWatching.getState()) listener();
  useWatching.subscribe((watching) => watching && listener());
}

/** For calls in the background: when they fail because the engine died, its banner says so already. */
export function showUnlessEngineLost(error: unknown): void {
  const { engine } = useShell.getState();
  // The failure of a call can arrive just before the news of the death.
  setTimeout(() => isEngineReady() && useShell.getState().engine === engine && showError(error), 500);
}

export function setUpWatching(): void {
  function update(): void {
    const isWanted = seen && !shownSnapshot();
    if (!isWanted && useWatching.getState() && isEngineReady()) api.unwatch().catch(showUnlessEngineLost);
    useWatching.setState(isWanted && isEngineReady(), true);
  }
  listen('windowSeen', (now) => {
    seen = now;
    update();
  });
  useShell.subscribe(update);
  onShownChanged(update);
  update();
}

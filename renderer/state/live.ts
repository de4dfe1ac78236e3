import { create } from 'zustand';
import type { LiveState } from '../../recorder/contract/spy';
import { api, listen } from './api';
import { onEngineLost } from './shell';
import { onWatch, showUnlessEngineLost } from './watching';

/** `shown` is null while there is no engine to ask. */
export const useLive = create<{ shown: LiveState | null; frozen: boolean }>(() => ({
  shown: null,
  frozen: false,
}));

let latest: LiveState | null = null;

function receive(state: LiveState | null): void {
  latest = state;
  if (!useLive.getState().frozen) useLive.setState({ shown: state });
}

export function toggleFreeze(): void {
  useLive.setState(({ frozen }) => ({ frozen: !frozen, shown: latest }));
}

export function connectLive(): void {
  listen('liveChanged', receive);
  listen('hotkeyPressed', (name) => name === 'freezeHotkey' && toggleFreeze());
  onWatch(() => void api.watchLive().then(receive, showUnlessEngineLost));
  onEngineLost(() => receive(null));
}

import { create } from 'zustand';
import type { RunState } from '../../recorder/contract/run';

interface RunStore extends Omit<RunState, 'phase'> {
  /** It leaves `idle` the moment Run is pressed. */
  phase: 'idle' | RunState['phase'] | 'stopping';
}

export const IDLE: RunStore = { phase: 'idle', line: null, waiting: [] };

export const useRun = create<RunStore>(() => IDLE);

export function isRunning(): boolean {
  return useRun.getState().phase !== 'idle';
}

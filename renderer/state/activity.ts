// Whether a script is being run or recorded, which every feature has to respect.
import { create } from 'zustand';
import type { RecordingState } from '../../recorder/contract/record';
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

interface RecordStore {
  /** From the moment a program is chosen until the recording has ended. */
  active: boolean;
  /** Null until input is being watched. */
  state: RecordingState | null;
}

export const useRecord = create<RecordStore>(() => ({ active: false, state: null }));

export function isRecording(): boolean {
  return useRecord.getState().active;
}

import { create } from 'zustand';
import type { RecordingState } from '../../recorder/contract/record';
import { api } from '../state/api';

interface RecordStore {
  /** From the moment a program is chosen until the recording has ended. */
  active: boolean;
  /** Null until input is being watched. */
  state: RecordingState | null;
  dialog: 'target' | 'attributes' | null;
}

export const useRecord = create<RecordStore>(() => ({ active: false, state: null, dialog: null }));

export function isRecording(): boolean {
  return useRecord.getState().active;
}

export function stopRecording(): Promise<void> {
  return api.stopRecording();
}

export function closeRecordDialog(): void {
  useRecord.setState({ dialog: null });
}

import { create } from 'zustand';
import { countOfSteps, type RecordingState, type RecordTarget } from '../../recorder/contract/record';
import { api, listen } from '../state/api';
import { scriptEditor } from '../shell/editor/script-editor';
import { showScript } from '../shell/layout/registry';
import { onEngineLost } from '../state/shell';
import { toast } from '../state/toast';
import { isRecording, useRecord } from '../state/activity';

export const useRecordDialog = create<'target' | 'attributes' | null>(() => null);

export function closeRecordDialog(): void {
  useRecordDialog.setState(null);
}

function finish(): void {
  useRecord.setState({ active: false, state: null });
  scriptEditor.lock(null);
}

export async function record(target: RecordTarget): Promise<void> {
  if (isRecording()) return;
  useRecord.setState({ active: true });
  scriptEditor.lock('Stop the recording to edit the script.');
  try {
    await api.recordIntoScript(target, scriptEditor.caret());
  } catch (error) {
    finish();
    throw error;
  }
}

function receive(state: RecordingState): void {
  if (!isRecording()) return;
  if (state.phase !== 'stopped') {
    useRecord.setState({ state });
    if (useRecordDialog.getState() === 'target') closeRecordDialog();
    return;
  }
  finish();
  showScript();
  scriptEditor.focus();
  const outcome = state.steps === 0 ? 'Nothing was recorded.' : `Recorded ${countOfSteps(state.steps)}.`;
  toast(state.ending ? `${state.ending} ${outcome}` : outcome);
}

export function connectRecording(): void {
  listen('recordingChanged', receive);
  listen('recordingNotice', (text) => toast(text));
  onEngineLost(() => {
    if (!isRecording()) return;
    finish();
    toast('The recording ended with the engine. Its steps so far are in the script.', 'error');
  });
}

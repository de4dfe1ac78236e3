// Asks which program to record.
import { useEffect, useState, type ReactNode } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { PRACTICE_EXE } from '../../native-bridge/win32/practice/name';
import { messageOf } from '../../recorder/message-of';
import type { RecordableProgram } from '../../recorder/contract/record';
import { SettingCheck } from '../shell/settings/SettingCheck';
import { api } from '../state/api';
import { useSetting } from '../state/shell';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { closeRecordDialog, record, useRecordDialog } from './record-control';

const REFRESH_TIME = 1000;
const PRACTICE_PATIENCE = 60_000;

/** Null until they have been read. */
function usePrograms(): RecordableProgram[] | null {
  const [programs, setPrograms] = useState<RecordableProgram[] | null>(null);
  useEffect(() => {
    const read = (): void => void api.recordablePrograms().then(setPrograms, () => setPrograms([]));
    const timer = setInterval(read, REFRESH_TIME);
    read();
    return () => clearInterval(timer);
  }, []);
  return programs;
}

async function recordPractice(): Promise<void> {
  await api.startPractice();
  await record({ process: PRACTICE_EXE, patience: PRACTICE_PATIENCE });
}

function Chooser(): ReactNode {
  const programs = usePrograms();
  const hotkey = useSetting('recordHotkey');
  const [start, setStart] = useState('');
  const [args, setArgs] = useState('');
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);

  function attempt(work: () => Promise<void>): void {
    if (busy) return;
    setBusy(true);
    setProblem(null);
    work()
      .catch((error: unknown) => setProblem(messageOf(error)))
      .finally(() => setBusy(false));
  }

  const footer = (
    <>
      <Button disabled={busy} onClick={() => attempt(recordPractice)}>
        Record the practice program
      </Button>
      <Button onClick={closeRecordDialog}>Cancel</Button>
    </>
  );
  if (!programs) return null;
  return (
    <Dialog title="Record a task" width={520} onClose={closeRecordDialog} footer={footer}>
      <h3>In a program that is running</h3>
      {programs.length === 0 ? (
        <p className="question-text">No program has a window on this desktop.</p>
      ) : (
        <ListBox
          className="choices"
          aria-label="Running programs"
          autoFocus="first"
          onAction={(pid) => attempt(() => record({ pid: Number(pid) }))}
        >
          {programs.map(({ pid, processName, title }) => (
            <ListBoxItem key={pid} id={pid} textValue={processName} className="choice record-program">
              <strong>{processName}</strong>
              <span>{title}</span>
            </ListBoxItem>
          ))}
        </ListBox>
      )}
      <h3>Or start one</h3>
      <form
        className="record-start"
        onSubmit={(event) => {
          event.preventDefault();
          // Explorer's "Copy as path" gives it in quotes.
          attempt(() => record({ start: start.trim().replace(/^"(.+)"$/, '$1'), args }));
        }}
      >
        <input
          className="input"
          aria-label="Program"
          placeholder="Program: a name or a path"
          autoFocus={programs.length === 0}
          value={start}
          onChange={(event) => setStart(event.target.value)}
        />
        <Button onClick={() => attempt(async () => setStart((await api.chooseProgramFile()) ?? start))}>
          Browse…
        </Button>
        <input
          className="input"
          aria-label="Arguments"
          placeholder="Arguments, if any"
          value={args}
          onChange={(event) => setArgs(event.target.value)}
        />
        <Button variant="primary" type="submit" disabled={start.trim() === ''}>
          Start and record
        </Button>
      </form>
      <SettingCheck setting="realTiming">Keep my pauses, as Wait lines</SettingCheck>
      {problem ? (
        <div className="error-text" role="alert">
          {problem}
        </div>
      ) : (
        <div className="muted" role="status">
          {busy && 'Waiting for the program…'}
          {!busy && hotkey !== '' && (
            <>
              <kbd>{hotkey}</kbd> in any program records that program.
            </>
          )}
        </div>
      )}
    </Dialog>
  );
}

export function TargetDialog(): ReactNode {
  return useRecordDialog() === 'target' && <Chooser />;
}

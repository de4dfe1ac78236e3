import type { ReactNode } from 'react';
import { CommandButton } from '../shell/commands/CommandButton';
import { useRun } from '../state/activity';

/** Run, Pause and Continue share one place, so that the button under the pointer is always the next to press. */
export function RunButtons(): ReactNode {
  const phase = useRun((run) => run.phase);
  const [id, text] =
    phase === 'idle'
      ? ['run.start', 'Run']
      : phase === 'paused'
        ? ['run.continue', 'Continue']
        : ['run.pause', 'Pause'];
  return (
    <>
      <CommandButton id={id} text={text} className="run-button" />
      <CommandButton id="run.step" text="Step" />
      <CommandButton id="run.stop" text="Stop" className="stop-button" />
    </>
  );
}

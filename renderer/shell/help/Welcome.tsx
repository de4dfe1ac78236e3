import './help.css';
import { Crosshair } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand, useCommands } from '../commands/registry';
import { useCan } from '../../state/capabilities';
import { useSetting } from '../../state/shell';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';

/** Fills the details pane while nothing is selected: at length until the first pick, briefly after. */
export function Welcome(): ReactNode {
  const welcomed = useSetting('welcomed');
  const hotkey = useSetting('pickHotkey');
  const byHotkey = hotkey !== '' && (
    <>
      {' '}
      Or point at it and press <kbd>{hotkey}</kbd>.
    </>
  );

  if (welcomed) {
    return (
      <EmptyState icon={Crosshair} title="Nothing is selected">
        <p>Drag Pick onto a control.{byHotkey}</p>
        <PracticeButton variant="plain" />
      </EmptyState>
    );
  }
  return (
    <div className="welcome">
      <h2>Welcome to Casement</h2>
      <p className="muted">Point at a control in another program, and get the script that finds it.</p>
      <ol>
        <li>
          <strong>Open a program.</strong> The practice program is a small sign-in window.
          <PracticeButton variant="primary" />
        </li>
        <li>
          <strong>Pick a control.</strong> Drag <Crosshair size={12} aria-hidden /> Pick from the toolbar onto
          it.
          {byHotkey}
        </li>
        <li>
          <strong>Insert a selector.</strong> The best one is first, and its lines go into the script.
        </li>
        <li>
          <strong>Or just do the task.</strong> Record writes the script as you work, and Run plays it back.
        </li>
      </ol>
      <p className="muted">
        <kbd>F1</kbd> lists every shortcut.
      </p>
    </div>
  );
}

function PracticeButton({ variant }: { variant: 'plain' | 'primary' }): ReactNode {
  const enabled = useCommands((commands) => commands['help.practice']?.enabled);
  const runsHere = useCan('practice');
  return (
    <Button variant={variant} disabled={!enabled} onClick={() => runCommand('help.practice')}>
      Open the practice program{!runsHere && ' under Wine'}
    </Button>
  );
}

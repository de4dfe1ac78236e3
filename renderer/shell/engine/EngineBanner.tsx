import { CircleAlert, Info, Loader } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../commands/registry';
import { useShell } from '../../state/shell';
import { Button } from '../../ui/Button';

export function EngineBanner(): ReactNode {
  const engine = useShell((state) => state.engine);
  const hasDesktop = useShell((state) => state.desktops.length > 0);
  if (engine.state === 'failed' && !hasDesktop) {
    return (
      <div className="banner warning" role="status">
        <Info size={14} aria-hidden />
        <span>{engine.reason}</span>
      </div>
    );
  }
  if (engine.state === 'failed') {
    return (
      <div className="banner danger" role="alert">
        <CircleAlert size={14} aria-hidden />
        <span>
          The engine is not running, so windows cannot be read. You can still edit and save. {engine.reason}
        </span>
        <Button onClick={() => runCommand('engine.restart')}>Start it again</Button>
      </div>
    );
  }
  // A start with nothing to set up is over in a moment, and a banner would only make the panes jump.
  if (engine.state !== 'starting' || engine.progress === null) return null;
  return (
    <div className="banner" role="status">
      <Loader size={14} className="spin" aria-hidden />
      <span>{engine.progress}</span>
    </div>
  );
}

import './live.css';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Handle, Point } from '../../../native-bridge/desktop/model';
import type { LiveState } from '../../../recorder/contract/spy';
import { CommandButton } from '../../shell/commands/CommandButton';
import { useSnapshots } from '../../state/snapshots';
import { usePick, type PickMode } from '../picking/pick';
import { selectAndReveal } from '../../state/tree/tree-store';
import { Button } from '../../ui/Button';
import { Copyable } from '../../ui/Copyable';
import { hex } from '../../ui/numbers';
import { useLive } from '../../state/live';

const PICK_HINTS: Record<PickMode, string> = {
  click: 'Click a control. Its program will not get the click.',
  drag: 'Let go over a control.',
};

export function LiveStrip(): ReactNode {
  const { shown, frozen } = useLive();
  const hint = usePick(({ mode, listening }) => (mode && listening ? PICK_HINTS[mode] : null));
  if (useSnapshots(({ shownId }) => shownId !== null)) return null;
  return (
    <section className={`live-strip${hint || frozen ? ' marked' : ''}`} aria-label="Live">
      {hint ? (
        <div className="live-hint" role="status">
          {hint} <kbd>Esc</kbd> cancels.
        </div>
      ) : (
        <Windows state={shown} />
      )}
      <div className="live-pointer">
        <Place name="Pointer" point={shown?.pointer.screen} />
        <Place name="Window" point={shown?.pointer.window} />
        <Place name="Client" point={shown?.pointer.client} />
      </div>
      <CommandButton id="live.freeze" text="Freeze" />
    </section>
  );
}

function Windows({ state }: { state: LiveState | null }): ReactNode {
  const front = state?.foreground;
  const focus = state?.focus;
  return (
    <>
      <div className="live-item front" role="group" aria-label="In front">
        <span className="muted">In front</span>
        {front ? (
          <>
            <Copyable value={front.text || front.className} />
            <Copyable className="muted" value={front.hostedProcessName ?? front.processName} />
            <Reveal handle={front.handle} title="Select the window in front" />
          </>
        ) : (
          <i className="muted">no window</i>
        )}
      </div>
      <div className="live-item" role="group" aria-label="Focus">
        <span className="muted">Focus</span>
        {focus ? (
          <>
            <Copyable value={focus.className} />
            {focus.controlId !== 0 && <Copyable className="muted" value={hex(focus.controlId)} />}
            <Reveal handle={focus.handle} title="Select the focused control" />
          </>
        ) : (
          <i className="muted">none</i>
        )}
      </div>
    </>
  );
}

function Reveal({ handle, title }: { handle: Handle; title: string }): ReactNode {
  return (
    <Button
      variant="quiet"
      className="small"
      icon={ArrowUpRight}
      title={title}
      onClick={() => selectAndReveal({ handle })}
    />
  );
}

function Place({ name, point }: { name: string; point: Point | null | undefined }): ReactNode {
  return (
    <div className="live-item" role="group" aria-label={name}>
      <span className="muted">{name}</span>
      {point ? <Copyable value={`${point.x}, ${point.y}`} /> : <span className="muted">–</span>}
    </div>
  );
}

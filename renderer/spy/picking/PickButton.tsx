import './picking.css';
import { Crosshair } from 'lucide-react';
import { useRef, type PointerEvent, type ReactNode } from 'react';
import type { Point } from '../../../native-bridge/desktop/model';
import { runCommand, useCommands } from '../../shell/commands/registry';
import { Button } from '../../ui/Button';
import { beginPick, endPick, usePick } from './pick';

/** A press that moves less than this is a click. */
const DRAG_DISTANCE = 6;

/** Dragged, it is the crosshair; clicked, it starts click mode. */
export function PickButton(): ReactNode {
  const mode = usePick((state) => state.mode);
  const enabled = useCommands((commands) => commands['pick.click']?.enabled);
  const pressedAt = useRef<Point | null>(null);
  const dragged = useRef(false);

  function onPointerDown(event: PointerEvent): void {
    dragged.current = false;
    if (event.button !== 0 || mode !== null) return;
    pressedAt.current = { x: event.screenX, y: event.screenY };
    // No hook sees a drag that starts in a Linux window, so the page follows it.
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent): void {
    const start = pressedAt.current;
    if (!start || dragged.current) return;
    if (Math.hypot(event.screenX - start.x, event.screenY - start.y) < DRAG_DISTANCE) return;
    dragged.current = true;
    beginPick('drag');
  }

  function release(take: boolean): void {
    if (pressedAt.current && dragged.current) endPick(take);
    pressedAt.current = null;
  }

  return (
    <Button
      variant="quiet"
      className="pick-button"
      icon={Crosshair}
      title="Drag onto a control, or click here and then the control (Ctrl+Shift+C)"
      aria-pressed={mode !== null}
      disabled={!enabled}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={() => release(true)}
      onLostPointerCapture={() => release(false)}
      // A drag also ends in a click; a click by keyboard has no `detail`.
      onClick={(event) => (event.detail === 0 || !dragged.current) && runCommand('pick.click')}
    >
      Pick
    </Button>
  );
}

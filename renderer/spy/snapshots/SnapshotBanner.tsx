import './snapshots.css';
import { Camera, Loader } from 'lucide-react';
import type { ReactNode } from 'react';
import { DESKTOP_NAMES } from '../../../native-bridge/desktop/capabilities';
import type { OpenSnapshot } from '../../../recorder/contract/snapshots';
import { runCommand } from '../../shell/commands/registry';
import { showLive, shownSnapshot, useSnapshots } from '../../state/snapshots';
import { Button } from '../../ui/Button';
import { cancelCountdown, useTaking } from './taking';

export function nameOf({ path, windows, taken }: OpenSnapshot): string {
  const name = path?.split(/[\\/]/).at(-1);
  return name ?? `${windows[0]?.window.processName}, ${new Date(taken).toLocaleTimeString()}`;
}

export function TakingBanner(): ReactNode {
  const { taking, secondsLeft } = useTaking();
  if (secondsLeft === null && !taking) return null;
  return (
    <div className="banner taking-snapshot" role="status">
      <Loader size={14} className="spin" aria-hidden />
      <span>
        {taking
          ? 'Taking the snapshot…'
          : `Go to the program, and open what you want to see. Snapshot in ${secondsLeft} s.`}
      </span>
      {!taking && <Button onClick={cancelCountdown}>Cancel</Button>}
    </div>
  );
}

export function SnapshotBanner(): ReactNode {
  const state = useSnapshots();
  const shown = shownSnapshot(state);
  if (!shown) return null;
  const facts = [
    shown.path === null && 'Not saved',
    !shown.contents && 'No contents',
    DESKTOP_NAMES[shown.desktop],
    new Date(shown.taken).toLocaleString(),
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <section className="banner snapshot-banner" aria-label="Snapshot">
      <Camera size={14} aria-hidden />
      <strong>Snapshot</strong>
      <select
        className="input"
        aria-label="Snapshot shown"
        title={shown.path ?? undefined}
        value={shown.id}
        onChange={({ target }) => useSnapshots.setState({ shownId: Number(target.value) })}
      >
        {state.held.map((one) => (
          <option key={one.id} value={one.id}>
            {nameOf(one)}
          </option>
        ))}
      </select>
      <span title={facts}>{facts}</span>
      <div className="snapshot-actions">
        <Button onClick={() => runCommand('snapshot.compareLive')}>Compare with live</Button>
        <Button onClick={() => runCommand('snapshot.compareFile')}>Compare with file…</Button>
        <Button onClick={() => runCommand('snapshot.save')}>Save snapshot…</Button>
        <Button variant="primary" onClick={showLive}>
          Back to live
        </Button>
      </div>
    </section>
  );
}

import { ArrowRight, GitCompare } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Compared } from '../../../recorder/contract/snapshots';
import { summaryOf, type Difference } from '../../../recorder/snapshot/compare';
import { showBottomTab, showScript } from '../../shell/layout/registry';
import { api } from '../../state/api';
import { shownSnapshot, useSnapshots } from '../../state/snapshots';
import { selectAndReveal } from '../../state/tree/tree-store';
import { EmptyState } from '../../ui/EmptyState';
import { nameOf } from './SnapshotBanner';

export const DIFFERENCES_ID = 'differences';
/** A window that was laid out anew differs in every control. */
const MOST_SHOWN = 500;

export const useDifferences = create<(Compared & { id: number; name: string }) | null>(() => null);

export async function compareShown(other: 'live' | 'file'): Promise<void> {
  const shown = shownSnapshot();
  const compared = shown && (await api.compareSnapshot(shown.id, other));
  if (!compared) return;
  useDifferences.setState({ ...compared, id: shown.id, name: nameOf(shown) }, true);
  showScript();
  showBottomTab(DIFFERENCES_ID);
}

interface RowProps {
  difference: Difference;
  isWindow: boolean;
  /** Absent for what only the other side has. */
  onSelect?(): void;
}

function Row({ difference: { change, description, properties }, isWindow, onSelect }: RowProps): ReactNode {
  const tone = { added: 'success', removed: 'danger', changed: 'warning' }[change];
  return (
    <li className={isWindow ? 'of-window' : undefined}>
      {(!isWindow || change !== 'changed') && <span className={`badge ${tone}`}>{change}</span>}
      {onSelect ? (
        <button type="button" title="Select it in the snapshot" onClick={onSelect}>
          {description}
        </button>
      ) : (
        <span>{description}</span>
      )}
      {properties.map(({ property, before, after }) => (
        <span key={property} className="muted">
          {property} {before} <ArrowRight size={11} role="img" aria-label="to" /> {after}
        </span>
      ))}
    </li>
  );
}

export function DifferencesPane(): ReactNode {
  const compared = useDifferences();
  const isHeld = useSnapshots(({ held }) => held.some(({ id }) => id === compared?.id));
  if (!compared) return <EmptyState icon={GitCompare} title="Nothing has been compared" />;
  const { id, name, other, isOtherOlder, windows, notes } = compared;
  const rows = windows.flatMap((window) => [window, ...window.controls]);
  function selecting({ before, after }: Difference): (() => void) | undefined {
    const handle = isOtherOlder ? after : before;
    if (handle === null || !isHeld) return undefined;
    return () => {
      useSnapshots.setState({ shownId: id });
      selectAndReveal({ handle });
    };
  }
  return (
    <div className="differences" role="group" aria-label="Differences" tabIndex={0}>
      <p role="status">
        From {isOtherOlder ? other : name} to {isOtherOlder ? name : other}:{' '}
        <strong>{summaryOf(compared).toLowerCase()}</strong>. {notes.join(' ')}
      </p>
      <ul>
        {rows.slice(0, MOST_SHOWN).map((difference, index) => (
          <Row
            key={index}
            difference={difference}
            isWindow={'controls' in difference}
            onSelect={selecting(difference)}
          />
        ))}
      </ul>
      {rows.length > MOST_SHOWN && (
        <p className="muted">These are the first {MOST_SHOWN}. casement diff lists them all.</p>
      )}
    </div>
  );
}

import { useEffect, useState, type ReactNode } from 'react';
import type { Contents, Rect } from '../../../../native-bridge/desktop/model';
import type { WindowStanding } from '../../../../recorder/contract/properties';
import { useSelection } from '../../../state/selection';
import { useShell } from '../../../state/shell';
import { ValueInput } from '../ValueInput';
import { change } from './history';

/** Windows keeps a window's place in 16 bits. */
const FARTHEST = 32767;
/** More would make the page slow to lay out each second. */
const LONGEST_EDITED = 20_000;

const FIELDS: { field: keyof Rect; label: string; what: string; least: number }[] = [
  { field: 'x', label: 'X', what: 'the left edge', least: -FARTHEST },
  { field: 'y', label: 'Y', what: 'the top edge', least: -FARTHEST },
  { field: 'width', label: 'Width', what: 'the width', least: 0 },
  { field: 'height', label: 'Height', what: 'the height', least: 0 },
];

export function EditPanel({ standing, stale }: { standing: WindowStanding; stale: boolean }): ReactNode {
  const contents = useSelection(({ details }) =>
    details?.info.handle === standing.handle ? details.contents : null,
  );
  // Only when it is opened: while it stays open, the tree must keep the focus as the selection moves.
  const [openedFor, setOpenedFor] = useState(standing.handle);
  if (openedFor !== 0 && openedFor !== standing.handle) setOpenedFor(0);
  return (
    <div key={standing.handle} className="edit-panel" role="group" aria-label="Edit the window" inert={stale}>
      <span className="muted">Text</span>
      <TextField standing={standing} contents={contents} autoFocus={openedFor !== 0} />
      <span className="muted">{standing.topLevel ? 'On screen' : 'In parent'}</span>
      <div className="edit-row">
        {FIELDS.map(({ field, label, what, least }) => (
          <label key={field}>
            <span className="muted" aria-hidden>
              {label[0]}
            </span>
            <ValueInput
              label={label}
              steps
              value={String(standing.place[field])}
              onApply={(text) => {
                const value = /^-?\d+$/.test(text.trim()) ? Number(text) : NaN;
                if (!(value >= least && value <= FARTHEST))
                  return `Give a whole number from ${least} to ${FARTHEST}.`;
                change(standing, what, { type: 'place', place: { [field]: value } });
                return null;
              }}
            />
          </label>
        ))}
      </div>
      {standing.topLevel && <Opacity standing={standing} />}
    </div>
  );
}

interface TextProps {
  standing: WindowStanding;
  contents: Contents | null;
  autoFocus: boolean;
}

function TextField({ standing, contents, autoFocus }: TextProps): ReactNode {
  const lineEnd = useShell(({ engine }) => (engine.desktop === 'x11' ? '\n' : '\r\n'));
  if (!contents) return <input className="input" aria-label="Text" disabled />;
  if (contents.state === 'password') return <i className="muted">a password, which is never read or set</i>;
  if (contents.state === 'unreadable') return <i className="error-text">unreadable: {contents.reason}</i>;
  if (contents.text.length > LONGEST_EDITED) return <i className="muted">too long to edit here</i>;
  return (
    <ValueInput
      label="Text"
      lines
      autoFocus={autoFocus}
      value={contents.text}
      onApply={(text) => {
        change(standing, 'the text', { type: 'text', text: text.replace(/\r?\n/g, lineEnd) });
        return null;
      }}
    />
  );
}

function Opacity({ standing }: { standing: WindowStanding }): ReactNode {
  // The thumb follows the hand at once, and the window's own value again when the hand rests.
  const [held, setHeld] = useState<number | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setHeld(null), 1000);
    return () => clearTimeout(timer);
  }, [held]);
  const percent = held ?? Math.round(standing.opacity * 100);
  return (
    <>
      <span className="muted">Opacity</span>
      <div className="edit-row">
        <input
          type="range"
          aria-label="Opacity"
          step={5}
          value={percent}
          onChange={({ target }) => {
            setHeld(target.valueAsNumber);
            change(standing, 'the opacity', { type: 'opacity', opacity: target.valueAsNumber / 100 });
          }}
        />
        <span className="percent">{percent}%</span>
      </div>
    </>
  );
}

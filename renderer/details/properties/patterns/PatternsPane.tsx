import { Regex, SearchX } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Captioned } from '../../../../recorder/contract/properties';
import { api } from '../../../state/api';
import { useSelection } from '../../../state/selection';
import { Button } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { counted } from '../../../ui/numbers';
import { useReading } from '../reading';
import { WindowList } from '../WindowList';
import type { Marked, Outcome, Piece, Trial } from './marking';
import { startTrial } from './tester';

const LONGEST_SHOWN = 300;
const GROUP_COLORS = 3;
const MOST_CAPTURES = 8;

type Scope = 'windows' | 'controls';
type Row = Captioned & { marked: Marked | null };

/** It outlives the pane, which is mounted only while its tab is chosen. */
const usePattern = create(() => ({ pattern: '', regex: false, scope: 'windows' as Scope }));

/** The last outcome, with the subjects that it is about. */
function useOutcome(
  pattern: string,
  mode: Trial['mode'],
  subjects: Captioned[] | null,
): [Captioned[], Outcome | null] {
  const [last, setLast] = useState<[Captioned[], Outcome] | null>(null);
  useEffect(() => {
    if (pattern === '' || !subjects) return setLast(null);
    const texts = subjects.map(({ text }) => text);
    return startTrial({ pattern, mode, texts }, (outcome) => setLast([subjects, outcome]));
  }, [pattern, mode, subjects]);
  return last ?? [subjects ?? [], null];
}

export function PatternsPane(): ReactNode {
  const { pattern, regex, scope } = usePattern();
  const selected = useSelection(({ details }) => details?.window.handle ?? 0);
  const ofControls = scope === 'controls';
  const reading = useReading(ofControls ? selected : scope, () => api.captions(ofControls ? selected : 0));
  const [subjects, outcome] = useOutcome(
    pattern,
    regex ? 'regex' : ofControls ? 'text' : 'caption',
    reading.value,
  );

  const problem = outcome && 'problem' in outcome ? outcome.problem : reading.problem;
  const marks = outcome && 'marked' in outcome ? outcome.marked : null;
  const rows = subjects.map((subject, index): Row => ({ ...subject, marked: marks?.[index] ?? null }));
  const found = rows.filter(({ marked }) => marked);
  const all = counted(rows.length, ofControls ? 'control' : 'window');
  return (
    <>
      <div className="tool-row">
        <input
          id="pattern-input"
          className="input mono"
          aria-label="Pattern"
          aria-invalid={problem !== null}
          placeholder={
            regex
              ? 'A regular expression'
              : ofControls
                ? 'Text, as in SelectControl'
                : 'A caption, as in WhenWindow'
          }
          value={pattern}
          onChange={(event) => usePattern.setState({ pattern: event.target.value })}
        />
        <Button
          icon={Regex}
          title="Regular expression"
          aria-pressed={regex}
          onClick={() => usePattern.setState({ regex: !regex })}
        />
        <select
          className="input"
          aria-label="Try it on"
          value={scope}
          onChange={(event) => usePattern.setState({ scope: event.target.value as Scope })}
        >
          <option value="windows">Windows</option>
          <option value="controls">Controls</option>
        </select>
        <span
          role="status"
          className={marks ? `badge ${found.length === 1 ? 'success' : 'warning'}` : 'badge'}
        >
          {marks ? `${found.length.toLocaleString('en')} of ${all}` : all}
        </span>
      </div>
      {problem && (
        <div className="banner danger" role="alert">
          <span>{problem}</span>
        </div>
      )}
      {rows.length > 0 ? (
        <WindowList label="Matches" rows={[...found, ...rows.filter(({ marked }) => !marked)]}>
          {(row) => <PatternRow row={row} dimmed={marks !== null && !row.marked} />}
        </WindowList>
      ) : (
        <EmptyState icon={SearchX} title="Nothing to try it on">
          <p>{ofControls ? 'Select a window that has controls with captions.' : 'Start a program.'}</p>
        </EmptyState>
      )}
    </>
  );
}

function groupClass(group: number): string {
  return group === 0 ? 'match' : `match group-${(group - 1) % GROUP_COLORS}`;
}

/** A long run before a match is cut at its start, so that the match stays in view. */
function PieceText({ text, group, isLast }: Piece & { isLast: boolean }): ReactNode {
  if (group !== null) return <mark className={groupClass(group)}>{text.slice(0, LONGEST_SHOWN)}</mark>;
  return isLast ? text.slice(0, LONGEST_SHOWN) : text.replace(/^.{3,}(.{40})$/su, '…$1');
}

function PatternRow({ row: { text, note, marked }, dimmed }: { row: Row; dimmed: boolean }): ReactNode {
  const pieces = marked?.pieces ?? [{ text, group: null }];
  return (
    <>
      <span className={dimmed ? 'subject muted' : 'subject'} title={text.slice(0, LONGEST_SHOWN)}>
        <bdi>
          {pieces.map((piece, index) => (
            <PieceText key={index} {...piece} isLast={index === pieces.length - 1} />
          ))}
        </bdi>
        {text === '' && <i className="muted">no title</i>}
        {marked?.captures.slice(0, MOST_CAPTURES).map(({ name, group, value }, index) => (
          <span key={index} className="capture mono">
            <span className={groupClass(group)}>{name}</span> <bdi>{value.slice(0, LONGEST_SHOWN)}</bdi>
          </span>
        ))}
      </span>{' '}
      {marked && marked.matches > 1 && <span className="badge">{marked.matches}×</span>}{' '}
      <span className="muted">{note}</span>
    </>
  );
}

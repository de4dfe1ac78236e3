import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { printSelector, printStatement, quote } from '../../recorder/language/print';
import type { Statement } from '../../recorder/language/syntax';
import type { Basis, Candidate, Suggestion } from '../../recorder/selectors/candidate';
import { Parts } from '../shell/layout/Parts';
import { places } from '../shell/layout/registry';
import { useSelection } from '../state/selection';
import { useSuggestion } from '../state/suggestion';
import { Button } from '../ui/Button';
import { Copyable } from '../ui/Copyable';
import { counted } from '../ui/numbers';
import { PictureRow } from './PictureRow';
import { insertSelector } from './suggestion';

const BASIS_WORDS: Record<Basis, string> = {
  id: 'by ID',
  automationId: 'by AutomationId',
  guard: 'by ID and text',
  text: 'by text',
  regex: 'by pattern',
  name: 'by name',
  class: 'by class',
  scope: 'by what is around it',
  index: 'by order',
};

export function SelectorsPane(): ReactNode {
  return (
    <section className="pane" aria-label="Selectors">
      <div className="pane-bar selectors-bar">
        <h2>Selectors</h2>
        <Parts parts={places.selectorsBar} />
      </div>
      <div className="selectors" tabIndex={0} role="group" aria-label="Ways to select it">
        <Selectors />
        <Parts parts={places.underSelectors} />
      </div>
    </section>
  );
}

function Selectors(): ReactNode {
  const { handle, previewing, gone, details } = useSelection();
  const state = useSuggestion();
  const { suggestion } = state;
  if (previewing) return <p>Pick it to see its selectors.</p>;
  if (handle === 0) return <p>Select a window or a control to see its selectors.</p>;
  if (state.problem !== null) return <p className="error-text">{state.problem}</p>;
  if (!suggestion && !gone && state.handle !== handle) return <p className="late">Counting matches…</p>;
  if (!suggestion) return <p>It is gone, so there is nothing to select.</p>;
  if (suggestion.choice) return <ChoiceRow suggestion={suggestion} choice={suggestion.choice} />;

  const hiddenControl = details?.info.handle === handle && details.info.parent !== 0 && !details.info.visible;
  return (
    <>
      {hiddenControl && (
        <p>
          {suggestion.candidates.length > 0
            ? 'It is hidden now. These are its selectors from when it was picked.'
            : 'A script selects only visible controls. Make this one appear to get its selectors.'}
        </p>
      )}
      <ul className="selector-list">
        {suggestion.candidates.map((candidate, index) => (
          <SelectorRow
            key={candidate.source}
            source={candidate.source}
            best={index === 0}
            onInsert={() => insertSelector(suggestion, candidate)}
          >
            {!gone && !hiddenControl && <Matches {...candidate} />} {BASIS_WORDS[candidate.basis]}
          </SelectorRow>
        ))}
        <PictureRow suggestion={suggestion} />
        <WindowRow suggestion={suggestion} />
      </ul>
    </>
  );
}

function Matches({ matches, unique }: Candidate): ReactNode {
  return (
    <span className={unique ? 'badge success' : 'badge warning'}>{counted(matches, 'match', 'matches')}</span>
  );
}

function ChoiceRow({ suggestion, choice }: { suggestion: Suggestion; choice: Statement }): ReactNode {
  return (
    <ul className="selector-list">
      <SelectorRow source={printStatement(choice)} best onInsert={() => insertSelector(suggestion, null)}>
        {choice.kind === 'SelectPopup' ? 'after the step that opens it' : 'from the menu bar'}
      </SelectorRow>
    </ul>
  );
}

function WindowRow({ suggestion }: { suggestion: Suggestion }): ReactNode {
  const { window, candidates } = suggestion;
  const control = window.control ? ` ${printSelector(window.control)}` : '';
  return (
    <SelectorRow
      source={`WhenWindow ${quote(window.caption)}${control}`}
      best={candidates.length === 0}
      onInsert={() => insertSelector(suggestion, null)}
    >
      the window, in {window.processName}
    </SelectorRow>
  );
}

interface RowProps {
  source: string;
  best: boolean;
  onInsert(): void;
  /** A note on how it finds its target. */
  children: ReactNode;
}

function SelectorRow({ source, best, onInsert, children }: RowProps): ReactNode {
  return (
    <li>
      <Copyable className="mono" value={source} />
      <span className="note">{children}</span>
      <Button
        variant={best ? 'primary' : 'plain'}
        icon={Plus}
        aria-label={`Insert ${source}`}
        title={best ? 'Insert into the script (Ctrl+I)' : 'Insert into the script'}
        onClick={onInsert}
      >
        Insert
      </Button>
    </li>
  );
}

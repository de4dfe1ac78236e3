import './tree.css';
import { AppWindow, Search, SearchX } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { CommandButton } from '../../shell/commands/CommandButton';
import { runCommand } from '../../shell/commands/registry';
import { useSelection } from '../../state/selection';
import { useSetting } from '../../state/shell';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { focusTree, SEARCH_ID } from '../../shell/layout/tree-focus';
import { elementsProblemAt, keyOf, selectItem, setQuery, useTree } from '../../state/tree/tree-store';
import { TreeList } from './TreeList';

export function TreePane(): ReactNode {
  const query = useTree((state) => state.query);
  const matches = useTree((state) => state.matches);
  const empty = useTree((state) => state.rows.length === 0);
  return (
    <section className="pane" aria-label="Window tree">
      <div className="pane-bar tree-search">
        <Search size={13} aria-hidden />
        <input
          id={SEARCH_ID}
          type="search"
          aria-label="Search windows"
          placeholder="Text, class, ID, handle, process"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={onSearchKey}
        />
        <span className="muted" role="status">
          {matches !== null && `${matches.toLocaleString('en')} found`}
        </span>
        <CommandButton id="tree.showHidden" />
      </div>
      {empty ? <NoRows searching={matches !== null} /> : <TreeList />}
      <ElementsProblem />
    </section>
  );
}

function ElementsProblem(): ReactNode {
  const key = useSelection(keyOf);
  const problem = useTree(() => elementsProblemAt(key));
  return (
    problem && (
      <div className="banner warning" role="status">
        <span>{problem}</span>
      </div>
    )
  );
}

function onSearchKey(event: KeyboardEvent): void {
  if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
  event.preventDefault();
  const { rows } = useTree.getState();
  const first = rows.find((row) => row.matched) ?? rows[0];
  if (first) selectItem(first.item);
  focusTree();
}

function NoRows({ searching }: { searching: boolean }): ReactNode {
  const loaded = useTree((state) => state.loaded);
  const showHidden = useSetting('showHidden');
  if (!loaded) return <EmptyState icon={AppWindow} title="Waiting for the desktop" />;
  if (searching) {
    return (
      <EmptyState icon={SearchX} title="Nothing matches">
        <p>An ID or a handle must be whole, such as 1001 or 0x3E9.</p>
        {!showHidden && (
          <Button onClick={() => runCommand('tree.showHidden')}>Search hidden windows too</Button>
        )}
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={AppWindow} title="No windows are open">
      <p>Start a program, and its windows appear here.</p>
    </EmptyState>
  );
}

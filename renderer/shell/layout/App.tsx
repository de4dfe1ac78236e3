import './layout.css';
import { Fragment, type ReactNode } from 'react';
import { Panel, Separator } from 'react-resizable-panels';
import { useSetting } from '../../state/shell';
import { Toasts } from '../../ui/Toasts';
import { Panes } from './Panes';
import { Parts } from './Parts';
import { places } from './registry';
import { SCRIPT_COLUMN, useRoomForScript } from './room-for-script';
import { ScriptColumn } from './ScriptColumn';

export function App(): ReactNode {
  const compact = useSetting('compact');
  const { groupRef, onFocus } = useRoomForScript();
  return (
    <div className={compact ? 'app compact' : 'app'}>
      <header>
        <h1 className="unseen">Casement</h1>
        <div className="toolbar" role="group" aria-label="Toolbar">
          {places.toolbar
            .filter((group) => group.compact || !compact)
            .map((group) => (
              <div key={group.id} className={group.atEnd ? 'toolbar-group at-end' : 'toolbar-group'}>
                <Parts parts={[group]} />
              </div>
            ))}
        </div>
        <Parts parts={places.banners} />
      </header>
      {compact && (
        <main>
          <Panes id="compact" orientation="vertical">
            <SpyPanes compact />
          </Panes>
        </main>
      )}
      {/* Hidden and not removed, so that the editor keeps its state. */}
      <main hidden={compact} onFocus={onFocus}>
        <Panes id="columns" orientation="horizontal" groupRef={groupRef}>
          <SpyPanes compact={false} empty={compact} />
          <Separator className="splitter" aria-label="Width of the details" />
          <Panel id={SCRIPT_COLUMN} minSize={260}>
            <ScriptColumn />
          </Panel>
        </Panes>
      </main>
      <Parts parts={places.overlays} />
      <Toasts />
    </div>
  );
}

function SpyPanes({ compact, empty }: { compact: boolean; empty?: boolean }): ReactNode {
  const sizes = compact ? ['32%', '68%'] : ['27%', '30%'];
  return places.spy.map((part, index) => (
    <Fragment key={part.id}>
      {index > 0 && <Separator className="splitter" aria-label="Size of the window tree" />}
      <Panel
        id={compact ? `compact-${part.id}` : part.id}
        className="pane"
        defaultSize={sizes[index]}
        minSize={compact ? 60 : 190}
        collapsible
      >
        {!empty && <Parts parts={[part]} />}
      </Panel>
    </Fragment>
  ));
}

import './details.css';
import type { ReactNode } from 'react';
import { Panel, Separator } from 'react-resizable-panels';
import { Welcome } from '../shell/help/Welcome';
import { Panes } from '../shell/layout/Panes';
import { Parts } from '../shell/layout/Parts';
import { places, useTabs } from '../shell/layout/registry';
import { useSelection } from '../state/selection';
import { useSnapshots } from '../state/snapshots';
import { Tabs } from '../ui/Tabs';
import { SelectorsPane } from './SelectorsPane';

export const DETAILS_ID = 'details-pane';

export function DetailsPane(): ReactNode {
  const nothing = useSelection(({ handle, pid, previewing }) => handle === 0 && pid === 0 && !previewing);
  const gone = useSelection((selection) => selection.gone);
  const isLive = useSnapshots(({ shownId }) => shownId === null);
  const chosen = useTabs((tabs) => tabs.details);
  // The list is complete before the first render, so the hooks run in the same order each time.
  const tabs = places.detailsTabs.filter((tab) => (tab.useShown?.() ?? true) && (isLive || tab.forSnapshots));
  return (
    <section id={DETAILS_ID} className="pane" aria-label="Details">
      {nothing ? (
        <Welcome />
      ) : (
        <Panes id="details-rows" orientation="vertical">
          <Panel id="facts" className="pane" minSize={60}>
            {isLive && <Parts parts={places.detailsBars} />}
            <Tabs
              label="Details"
              tabs={tabs}
              chosen={chosen}
              onChoose={(details) => useTabs.setState({ details })}
            />
            {gone && (
              <div className="banner warning" role="status">
                <span>It is gone. These are its last details.</span>
              </div>
            )}
          </Panel>
          <Separator className="splitter" aria-label="Height of the selectors" />
          <Panel id="selectors" className="pane" defaultSize="42%" minSize={74}>
            <SelectorsPane />
          </Panel>
        </Panes>
      )}
    </section>
  );
}

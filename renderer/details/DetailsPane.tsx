import './details.css';
import type { ReactNode } from 'react';
import { Panel, Separator } from 'react-resizable-panels';
import { Welcome } from '../help/Welcome';
import { Panes } from '../layout/Panes';
import { places, useTabs } from '../layout/registry';
import { useSelection } from '../state/selection';
import { Tabs } from '../ui/Tabs';
import { SelectorsPane } from './SelectorsPane';

export const DETAILS_ID = 'details-pane';

export function DetailsPane(): ReactNode {
  const nothing = useSelection(({ handle, pid, previewing }) => handle === 0 && pid === 0 && !previewing);
  const gone = useSelection((selection) => selection.gone);
  const chosen = useTabs((tabs) => tabs.details);
  return (
    <section id={DETAILS_ID} className="pane" aria-label="Details">
      {nothing ? (
        <Welcome />
      ) : (
        <Panes id="details-rows" orientation="vertical">
          <Panel id="facts" className="pane" minSize={60}>
            <Tabs
              label="Details"
              tabs={places.detailsTabs}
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

import { useEffect, type ReactNode } from 'react';
import { Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { Tabs } from '../../ui/Tabs';
import { OUTPUT_ID } from './output';
import { Panes } from './Panes';
import { Parts } from './Parts';
import { places, showBottomTab, useTabs, type SidePane } from './registry';

/** Folded away, the bottom pane still shows its tabs. */
const TAB_BAR_HEIGHT = 28;

export function ScriptColumn(): ReactNode {
  const { bottom, bottomShown } = useTabs();
  const bottomPane = usePanelRef();
  useEffect(() => {
    if (bottomShown > 0) bottomPane.current?.expand();
  }, [bottomShown, bottomPane]);

  // The list is complete before the first render, so the hooks run in the same order each time.
  const tabs = places.bottomTabs.filter((tab) => tab.useShown?.() ?? true);
  return (
    <Panes id="script-rows" orientation="vertical">
      <Panel id="editing" minSize={120}>
        <Panes id="script-columns" orientation="horizontal">
          <Panel id="editor" minSize={140} className="pane">
            <Parts parts={places.script} />
          </Panel>
          {places.besideScript.map((pane) => (
            <Beside key={pane.id} {...pane} />
          ))}
        </Panes>
      </Panel>
      <Separator className="splitter" aria-label="Height of the script" />
      <Panel
        id={OUTPUT_ID}
        className="pane"
        panelRef={bottomPane}
        defaultSize="28%"
        minSize={80}
        collapsible
        collapsedSize={TAB_BAR_HEIGHT}
      >
        <Tabs label="Output" tabs={tabs} chosen={bottom} onChoose={showBottomTab} />
      </Panel>
    </Panes>
  );
}

function Beside({ id, useOpen, Component }: SidePane): ReactNode {
  if (!useOpen()) return null;
  return (
    <>
      <Separator className="splitter" aria-label="Width of the script" />
      <Panel id={`beside-${id}`} className="pane" defaultSize="50%" minSize={160}>
        <Component />
      </Panel>
    </>
  );
}

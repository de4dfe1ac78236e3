import type { ComponentType, ReactNode } from 'react';
import { Tabs as AriaTabs, Tab, TabList, TabPanel } from 'react-aria-components';
import { Contained } from './Contained';

interface Props {
  label: string;
  tabs: { id: string; title: string; Component: ComponentType; Badge?: ComponentType }[];
  /** Null means the first. */
  chosen: string | null;
  onChoose(id: string): void;
}

export function Tabs({ label, tabs, chosen, onChoose }: Props): ReactNode {
  const current = tabs.find((tab) => tab.id === chosen) ?? tabs[0];
  if (!current) return null;
  return (
    <AriaTabs className="tabs" selectedKey={current.id} onSelectionChange={(key) => onChoose(String(key))}>
      <TabList className="tab-list" aria-label={label}>
        {tabs.map(({ id, title, Badge }) => (
          <Tab key={id} id={id} className="tab">
            {title}
            {Badge && <Badge />}
          </Tab>
        ))}
      </TabList>
      <TabPanel key={current.id} id={current.id} className="tab-panel">
        <Contained>
          <current.Component />
        </Contained>
      </TabPanel>
    </AriaTabs>
  );
}

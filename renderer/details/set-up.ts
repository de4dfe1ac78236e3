import { registerCommands } from '../shell/commands/registry';
import { addTo } from '../shell/layout/registry';
import { DETAILS_ID, DetailsPane } from './DetailsPane';
import { GeneralTab } from './GeneralTab';
import { connectSuggestion, insertBest } from './suggestion';

export function setUpDetails(): void {
  connectSuggestion();
  addTo('spy', { id: 'details', order: 20, Component: DetailsPane });
  addTo('detailsTabs', {
    id: 'general',
    title: 'General',
    order: 10,
    Component: GeneralTab,
    forSnapshots: true,
  });
  registerCommands([
    {
      id: 'details.insert',
      label: 'Insert Best Selector',
      shortcut: 'Ctrl+I',
      menu: { name: 'Inspect', group: 10 },
      // Always enabled, or the native menu would be rebuilt for every row that the user passes.
      run: insertBest,
    },
    {
      id: 'details.focus',
      label: 'Go to Details',
      shortcut: 'Ctrl+2',
      menu: { name: 'View', group: 10 },
      run: () =>
        document.querySelector<HTMLElement>(`#${DETAILS_ID} :is([aria-selected=true], button)`)?.focus(),
    },
  ]);
}

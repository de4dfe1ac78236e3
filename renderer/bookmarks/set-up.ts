import './bookmarks.css';
import { registerCommands } from '../shell/commands/registry';
import { addTo, showBottomTab, showScript } from '../shell/layout/registry';
import { BookmarksPane } from './BookmarksPane';
import { Questions } from './Questions';

export function setUpBookmarks(): void {
  addTo('bottomTabs', { id: 'bookmarks', order: 30, title: 'Bookmarks', Component: BookmarksPane });
  addTo('overlays', { id: 'bookmark-questions', order: 30, Component: Questions });
  registerCommands([
    {
      id: 'bookmarks.show',
      label: 'Bookmarks',
      shortcut: 'Ctrl+B',
      menu: { name: 'Script', group: 30 },
      run(): void {
        showScript();
        showBottomTab('bookmarks');
      },
    },
  ]);
}

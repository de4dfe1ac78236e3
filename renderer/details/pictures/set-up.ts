import { addTo } from '../../shell/layout/registry';
import { PictureTab } from './PictureTab';
import { connectStills } from './stills';

export function setUpPictures(): void {
  connectStills();
  addTo('detailsTabs', {
    id: 'picture',
    title: 'Picture',
    order: 60,
    Component: PictureTab,
    forSnapshots: true,
  });
}

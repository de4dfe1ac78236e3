import './inspector.css';
import { addTo } from '../layout/registry';
import { ProcessTab } from './ProcessTab';

export function setUpInspector(): void {
  addTo('detailsTabs', { id: 'process', title: 'Process', order: 50, Component: ProcessTab });
}

import { setUpDocuments } from './documents';
import { setUpEditor } from './editor';

/** Every feature of the page. Each registers its commands and panes before the first render. */
// prettier-ignore
export const FEATURES: (() => void)[] = [
  setUpEditor,
  setUpDocuments,
];

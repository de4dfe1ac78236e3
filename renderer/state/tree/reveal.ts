import { select, type Target } from '../selecting';
import { revealSelection } from './tree-store';

/** Selects something that was found outside the tree, and brings its row into view. */
export function selectAndReveal(target: Target): void {
  select(target);
  revealSelection(true);
}

// The frame around the selection floats above every window, so it does not stay longer than it is wanted.
import { api } from './api';
import { useSelection } from './selection';
import { isEngineReady } from './shell';
import { showUnlessEngineLost, useWatching } from './watching';

const FLASH_TIME = 2500;

let held = false;
let flashTimer: number | undefined;
let framed = 0;

function update(): void {
  const { handle, previewing } = useSelection.getState();
  const wanted = (held || flashTimer !== undefined) && !previewing && useWatching.getState() ? handle : 0;
  if (wanted === framed) return;
  framed = wanted;
  if (isEngineReady()) api.outline(wanted).catch(showUnlessEngineLost);
}

/** The frame stays while the tree has the focus. */
export function holdOutline(hold: boolean): void {
  held = hold;
  update();
}

/** Shows the frame for a moment, wherever the focus is. */
export function flashOutline(): void {
  clearTimeout(flashTimer);
  flashTimer = window.setTimeout(() => {
    flashTimer = undefined;
    update();
  }, FLASH_TIME);
  update();
}

export function connectOutline(): void {
  useSelection.subscribe(update);
  useWatching.subscribe(update);
}

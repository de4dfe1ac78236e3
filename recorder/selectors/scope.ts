// What `Inside` and `Beside` mean.
import type { ControlKind, WindowInfo } from '../../native-bridge/desktop/model';
import { areaOf, containsPoint, middleOf } from '../../native-bridge/geometry';
import { accessibleName, sameName } from '../snapshot/names';
import { ancestorsOf, hasState, holderOf, isPart } from '../snapshot/parts';
import { documentOf } from './documents';

/** What follows `Inside`. */
export interface Scope {
  controls: WindowInfo[];
  holds(control: WindowInfo): boolean;
}

/** These are drawn around controls that are their siblings, and not their children. */
const FRAMES: ControlKind[] = ['group', 'tab'];
const LABELS: ControlKind[] = ['label', 'checkbox', 'radio'];
/** Pixels by which a label may reach into its control. */
const OVERLAP = 4;

/** A tab stands for its page, which fills its control while it is the chosen one. */
function frameOf(all: WindowInfo[], scope: WindowInfo): WindowInfo | undefined {
  const frame = isPart(scope, 'item') && hasState(scope, 'selected') ? holderOf(all, scope) : scope;
  return frame && FRAMES.includes(frame.kind) ? frame : undefined;
}

export function isInside(all: WindowInfo[], control: WindowInfo, scope: WindowInfo): boolean {
  const line = [control, ...ancestorsOf(all, control)];
  if (line.some(({ parent }) => parent === scope.handle)) return true;
  const frame = frameOf(all, scope);
  const sibling = frame && line.find(({ parent }) => parent === frame.parent);
  if (!frame || !sibling || sibling.handle === frame.handle) return false;
  const { rect } = control;
  const fits = rect.width <= frame.rect.width && rect.height <= frame.rect.height;
  return fits && containsPoint(frame.rect, middleOf(rect));
}

/** What `Inside` could name for a control, the smallest first. */
export function scopesAround(all: WindowInfo[], control: WindowInfo): WindowInfo[] {
  const frames = all.filter((one) => one.visible && one.kind === 'group' && isInside(all, control, one));
  const holders = ancestorsOf(all, control).filter(({ kind }) => kind !== 'mdiclient');
  return [...new Set([...holders, ...frames])].sort((a, b) => areaOf(a.rect) - areaOf(b.rect));
}

/** A toolkit's toolbar shows more in a wider window, such as a search box, which would come before a document. */
export function paneApartFromToolbar(all: WindowInfo[], control: WindowInfo): WindowInfo | undefined {
  const isDocument = control.kind === 'edit' && hasState(control, 'multiline');
  if (!isDocument || !all.some(({ element, kind }) => element && kind === 'toolbar')) return undefined;
  return ancestorsOf(all, control).find(
    ({ kind, className }) => kind === 'tab' || className === 'scroll pane',
  );
}

/** How far a label is from a control. One above it counts as farther than any to its left. */
function gapBetween({ rect: label }: WindowInfo, { rect }: WindowInfo): number {
  const middle = middleOf(label).y;
  const across = rect.x - label.x - label.width;
  if (middle >= rect.y && middle < rect.y + rect.height) return across >= -OVERLAP ? across : Infinity;
  const down = rect.y - label.y - label.height;
  const isAbove = label.x < rect.x + rect.width && label.x + label.width > rect.x;
  return isAbove && down >= -OVERLAP && down <= label.height ? 2 ** 20 + down : Infinity;
}

function labelsIn(all: WindowInfo[]): WindowInfo[] {
  return all.filter(({ kind, text, visible }) => visible && text !== '' && LABELS.includes(kind));
}

function nearestOf(all: WindowInfo[], labels: WindowInfo[], control: WindowInfo): WindowInfo | undefined {
  const near = labels.filter(
    (label) => label.handle !== control.handle && gapBetween(label, control) < Infinity,
  );
  // Document windows lie over each other.
  const document = near.length > 0 && documentOf(all, control);
  return near
    .sort((a, b) => gapBetween(a, control) - gapBetween(b, control))
    .find((label) => documentOf(all, label) === document);
}

/** The text of the nearest label to the left of a control, or else of the one straight above it. */
export function besideOf(all: WindowInfo[], control: WindowInfo): string | null {
  const label = nearestOf(all, labelsIn(all), control);
  return label ? accessibleName(all, label) : null;
}

export function standingBeside(all: WindowInfo[], some: WindowInfo[], text: string): WindowInfo[] {
  const labels = labelsIn(all);
  const named = labels.filter((label) => sameName(accessibleName(all, label) ?? '', text));
  return some.filter((control) => {
    const nearest = nearestOf(all, named, control) && nearestOf(all, labels, control);
    return !!nearest && named.includes(nearest);
  });
}

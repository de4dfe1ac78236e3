import { areaOf, containsPoint } from '../../native-bridge/geometry';
import { mayDrawElements } from '../../native-bridge/desktop/element-roles';
import type { Handle, Point, WindowInfo } from '../../native-bridge/desktop/model';
import { elementAt, realControls } from './elements';
import { holderOf, holdsItems, partAt, partOf } from './parts';
import { stateOf, withoutElements, type AnySnapshot, type Snapshot } from './snapshot';
import { NO_SOURCE, type SnapshotSource } from './source';

/**
 * The smallest visible control at a point. The system's own answer is the first in z-order, which is often
 * a group box around the control, and never a disabled one.
 */
export function controlAt({ window, controls: all }: AnySnapshot, point: Point): WindowInfo | null {
  const controls = realControls(all);
  const containers = new Set(controls.filter((control) => control.visible).map((control) => control.parent));
  const atPoint = controls.filter((control) => control.visible && containsPoint(control.rect, point));

  function smallestIn(parent: Handle, isMdiClient: boolean): WindowInfo | null {
    let smallest: WindowInfo | null = null;
    for (const child of atPoint.filter((control) => control.parent === parent)) {
      const inner = smallestIn(child.handle, child.kind === 'mdiclient') ?? child;
      if (!smallest || areaOf(inner.rect) < areaOf(smallest.rect)) smallest = inner;
      // A page or a document window hides the siblings behind it; a group box or a tab control does not.
      if (isMdiClient || (child.kind === 'other' && containers.has(child.handle))) break;
    }
    return smallest;
  }

  const control = smallestIn(window.handle, false);
  const element = mayDrawElements(control) ? elementAt(all, point) : null;
  const seen = element && (!control || areaOf(element.rect) <= areaOf(control.rect)) ? element : control;
  const holder = seen && partOf(seen) ? holderOf(all, seen) : seen;
  return (holder && partAt(all, holder.handle, point)) ?? seen;
}

export function isInClientArea(snapshot: Snapshot, point: Point, source: SnapshotSource): boolean {
  source.addStates(snapshot, [snapshot.window], 'clientRect');
  const { clientRect } = stateOf(snapshot, snapshot.window);
  return !!clientRect && containsPoint(clientRect, point);
}

/** What a person sees at a point: a control, an element, or else the window itself. */
export function seenAt(snapshot: Snapshot, point: Point, source: SnapshotSource = NO_SOURCE): WindowInfo {
  // A control that is scrolled out of the client area is not what is seen there.
  if (!isInClientArea(snapshot, point, source)) return snapshot.window;
  const real = controlAt(withoutElements(snapshot), point);
  if (!mayDrawElements(real) && !(real && holdsItems(real))) return real ?? snapshot.window;
  source.addElements(snapshot);
  return controlAt(snapshot, point) ?? snapshot.window;
}

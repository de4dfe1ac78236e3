// Finds the menus that a program has open. One may be gone in a moment, so the places that take fewest questions come first.
import { menusUnder } from '../popups';
import { ON_VIEW } from '../source';
import type { Reading } from './facts';
import { addressesOf, method, ROOT_PATH } from './objects';
import { addSharedItems } from './qt-shared-items';
import { refIn, type AtspiRef, type Node } from './refs';
import { readTree } from './tree';
import { roleName } from './vocabulary';

/** Those that no element of the window holds. GTK 3 lists each as a window. */
function detached({ bus, qtMenus }: Reading, frame: AtspiRef): AtspiRef[] {
  if (frame.toolkit === 'gtk4') return [];
  const onScreen = { ...frame, inWindow: false };
  if (frame.toolkit === 'qt') {
    const menu = qtMenus.find(bus, frame.to);
    return menu ? [refIn(onScreen, menu)] : [];
  }
  const windows = addressesOf(bus.call(method({ to: frame.to, path: ROOT_PATH }, 'Accessible.GetChildren')));
  return bus
    .askEach(windows, (each) => [method(each, 'Accessible.GetRole'), method(each, 'Accessible.GetChildren')])
    .flatMap(([, [role, inside]]) => (roleName(Number(role)) === 'window' ? addressesOf(inside) : []))
    .map((menu) => refIn(onScreen, menu));
}

export function openMenusOf(reading: Reading, frame: AtspiRef): Node[] {
  const places = [
    (): AtspiRef[] => detached(reading, frame),
    (): AtspiRef[] => reading.holders.likelyIn(reading.bus, frame.window),
    (): AtspiRef[] => [frame],
  ];
  for (const refs of places) {
    const menus = refs().flatMap((ref) => {
      const { root } = readTree(reading, ref, ON_VIEW);
      if (root && ref.toolkit === 'qt') addSharedItems(reading, root);
      return (root && menusUnder(root)[0]?.root) ?? [];
    });
    if (menus.length > 0) return menus;
  }
  return [];
}

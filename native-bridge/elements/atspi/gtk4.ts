// What GTK 4 leaves unsaid about an object: whether it shows, how far it reaches, and whether it hides its text.
import { areaOf, middleOf } from '../../geometry';
import { kindOfElement, takesClicks } from '../../desktop/element-roles';
import type { Point } from '../../desktop/model';
import type { Bus } from './bus';
import { plainName, plainRole } from './gtk4-names';
import { contains, keyOf, method, numbersOf, property, textOf } from './objects';
import type { Read } from './refs';
import { hasState } from './vocabulary';

const POPUP_LAYER = 5;
const BY_LINE = 5;
const MOST_PADDING = 31;
const MOST_REMEMBERED = 20_000;
/** What GTK draws in place of each character of a password. */
const MASK = /^([●•✱✺*])\1*$/u;

function ownRoles({ node, stateWords }: Read): void {
  const { role, name } = node;
  Object.assign(node, { role: plainRole(role, name), name: plainName(role, name) });
  if (hasState(stateWords, 'pressed')) node.states.push('checked');
}

/** It calls every widget visible, even on a hidden page. But only one that shows contains its own middle. */
function findShown(bus: Bus, reads: Read[]): void {
  const mayFloat = new Set(
    reads.map(({ node }) => node).filter(({ role }) => role === 'menu' || role === 'filler'),
  );
  reads.forEach(ownRoles);
  for (const { node } of reads) node.visible = false;
  // Nothing tells where a tooltip is.
  const sized = reads.filter(({ node, extents }) => areaOf(extents) > 0 && node.role !== 'tool tip');
  const asked = bus.askEach(sized, ({ node, extents }) => [
    contains(node.ref, middleOf(extents)),
    ...(mayFloat.has(node) ? [method(node.ref, 'Component.GetLayer')] : []),
  ]);
  for (const [{ node }, [isShown, layer]] of asked) {
    node.visible = isShown === 1;
    if (layer !== POPUP_LAYER) continue;
    node.role = node.role === 'menu' ? 'popup menu' : 'popover';
    node.ref.surface = { to: node.ref.to, path: node.ref.path, isPopover: true };
  }
}

function findDisabled(bus: Bus, reads: Read[]): void {
  const asked = bus.askEach(reads, ({ node: { ref } }) =>
    ref.disabledBy ? [method(ref.disabledBy, 'Accessible.GetState')] : [],
  );
  for (const [{ node }, [words]] of asked) {
    if (words && !hasState(numbersOf(words), 'sensitive')) node.enabled = false;
    else node.ref.disabledBy = node.enabled ? undefined : { to: node.ref.to, path: node.ref.path };
  }
}

/** A button that shows only a picture goes by its tooltip. */
function nameByTooltip(bus: Bus, reads: Read[]): void {
  const buttons = reads.filter(({ node }) => node.name === '' && kindOfElement(node) === 'button');
  const asked = bus.askEach(buttons, ({ node }) => [property(node.ref, 'Accessible', 'Description')]);
  for (const [{ node }, [tooltip]] of asked) {
    node.name = textOf(tooltip);
    node.ref.isReadWhole = true;
  }
}

export class Gtk4 {
  /** By object and size. */
  private readonly paddings = new Map<string, Point>();
  /** The entries that were once seen to hide their text. An empty one does not tell. */
  private readonly masked = new Set<string>();

  complete(bus: Bus, reads: Read[]): void {
    findShown(bus, reads);
    findDisabled(bus, reads);
    nameByTooltip(bus, reads);
    this.findMasked(bus, reads);
    this.addPadding(
      bus,
      reads.filter(({ node }) => node.visible && takesClicks(node)),
    );
  }

  /** A plain entry that hides its text gives that text to whoever asks. Its lines are given as they are drawn. */
  private findMasked(bus: Bus, reads: Read[]): void {
    const entries = reads.filter(
      ({ node }) => ['text', 'entry'].includes(node.role) && !node.states.includes('multiline'),
    );
    const asked = bus.askEach(entries, ({ node }) => [
      method(node.ref, 'Text.GetTextAtOffset', { int: 0 }, { uint: BY_LINE }),
    ]);
    for (const [{ node }, [line]] of asked) {
      if (MASK.test(textOf(line))) this.masked.add(node.key);
      if (!this.masked.has(node.key)) continue;
      node.role = 'password text';
      node.states.push('protected');
    }
  }

  /** Its rectangles leave out the padding, which takes clicks too and is most of a small button. */
  private addPadding(bus: Bus, reads: Read[]): void {
    const idOf = ({ node, extents }: Read): string => `${keyOf(node.ref)} ${extents.width} ${extents.height}`;
    if (this.paddings.size > MOST_REMEMBERED) this.paddings.clear();
    const searches = reads
      .filter((read) => !this.paddings.has(idOf(read)))
      .map((read) => ({ read, padding: { x: 0, y: 0 } }));
    for (let step = (MOST_PADDING + 1) / 2; step >= 1; step /= 2) {
      const asked = bus.askEach(searches, ({ read: { node, extents }, padding }) => [
        contains(node.ref, { x: extents.x - padding.x - step, y: middleOf(extents).y }),
        contains(node.ref, { x: middleOf(extents).x, y: extents.y - padding.y - step }),
      ]);
      for (const [{ padding }, [isLeft, isAbove]] of asked) {
        if (isLeft === 1) padding.x += step;
        if (isAbove === 1) padding.y += step;
      }
    }
    for (const { read, padding } of searches) this.paddings.set(idOf(read), padding);
    for (const read of reads) {
      const { x, y, width, height } = read.extents;
      const by = this.paddings.get(idOf(read)) ?? { x: 0, y: 0 };
      read.extents = { x: x - by.x, y: y - by.y, width: width + 2 * by.x, height: height + 2 * by.y };
    }
  }
}

import { ANSWER_TIMEOUT, type ElementSource, type Reach, type Tree } from '../elements/source';
import { AutomationError } from '../interfaces/automation';
import type { WindowReader } from '../interfaces/inspection';
import type { Handle } from '../model';
import { Bus, openAccessibilityBus } from './bus';
import { frameOf, type AtspiRef } from './frames';
import { addressesOf, listOf, method, property, textOf, type Address } from './objects';
import { readTree } from './tree';
import { roleName } from './vocabulary';

/** A bus that was not there is looked for again after this long. */
const RETRY_AFTER = 10_000;
const PRESS_TIMEOUT = 200;

export class AtspiSource implements ElementSource<AtspiRef> {
  private opened: Bus | string | null = null;
  private openedAt = 0;

  constructor(private readonly windows: WindowReader) {}

  unavailable(): string | null {
    const opened = this.open();
    return opened instanceof Bus ? null : opened;
  }

  hostsIn(window: Handle): Handle[] {
    return [window];
  }

  refOf(handle: Handle): AtspiRef | null {
    const window = this.windows.topLevel(handle);
    const client = window && this.windows.clientRect(handle);
    return window && client && frameOf(this.bus, window, client);
  }

  tree(from: AtspiRef, reach: Reach): Tree<AtspiRef> {
    const origin = from.inWindow ? this.windows.clientRect(from.window) : null;
    return readTree(this.bus, from, origin ?? { x: 0, y: 0 }, reach);
  }

  value(ref: AtspiRef): string | null {
    const { bus } = this;
    const role = roleName(Number(bus.call(method(ref, 'Accessible.GetRole'))));
    if (role === 'password text') return null;
    const offers = this.interfacesOf(ref);
    if (role === 'combo box') {
      const chosen = offers('Selection')
        ? bus.call(method(ref, 'Selection.GetSelectedChild', { int: 0 }))
        : null;
      const [named = ref] = addressesOf([chosen]);
      return textOf(bus.call(property(named, 'Accessible', 'Name')));
    }
    if (offers('Text')) {
      const int = Number(bus.call(property(ref, 'Text', 'CharacterCount'))) || 0;
      return textOf(bus.call(method(ref, 'Text.GetText', { int: 0 }, { int })));
    }
    const number = offers('Value') ? bus.call(property(ref, 'Value', 'CurrentValue')) : null;
    return typeof number === 'number' ? String(number) : null;
  }

  setValue(ref: AtspiRef, text: string): boolean {
    const call = method(ref, 'EditableText.SetTextContents', text);
    return this.interfacesOf(ref)('EditableText') && this.bus.tell(call, ANSWER_TIMEOUT) === 1;
  }

  focus(ref: AtspiRef): void {
    this.bus.tell(method(ref, 'Component.GrabFocus'), ANSWER_TIMEOUT);
  }

  select(item: AtspiRef, container: AtspiRef): boolean {
    if (!this.interfacesOf(container)('Selection')) return false;
    const int = this.bus.call(method(item, 'Accessible.GetIndexInParent'));
    if (typeof int !== 'number' || int < 0) return false;
    // In a list that allows several choices, choosing adds one.
    if (Number(this.bus.call(property(container, 'Selection', 'NSelectedChildren'))) > 0) {
      const role = roleName(Number(this.bus.call(method(container, 'Accessible.GetRole'))));
      const choosesOne = role === 'combo box' || role === 'page tab list';
      if (!choosesOne) this.bus.tell(method(container, 'Selection.ClearSelection'), ANSWER_TIMEOUT);
    }
    return this.bus.tell(method(container, 'Selection.SelectChild', { int }), ANSWER_TIMEOUT) === 1;
  }

  press(ref: AtspiRef): boolean {
    const call = method(ref, 'Action.DoAction', { int: 0 });
    return this.interfacesOf(ref)('Action') && this.bus.tell(call, PRESS_TIMEOUT) === 1;
  }

  dispose(): void {
    if (this.opened instanceof Bus) this.opened.close();
    this.opened = null;
  }

  private get bus(): Bus {
    const opened = this.open();
    if (opened instanceof Bus) return opened;
    throw new AutomationError(opened);
  }

  private open(): Bus | string {
    const { opened } = this;
    const holds = opened instanceof Bus ? opened.isOpen : performance.now() - this.openedAt < RETRY_AFTER;
    if (opened !== null && holds) return opened;
    this.dispose();
    this.opened = openAccessibilityBus();
    this.openedAt = performance.now();
    return this.opened;
  }

  /** Asked first, because GTK writes a warning for a call that an object does not offer. */
  private interfacesOf(address: Address): (name: string) => boolean {
    const names = listOf(this.bus.call(method(address, 'Accessible.GetInterfaces')));
    return (name) => names.includes(`org.a11y.atspi.${name}`);
  }
}

// A small form, and input to it, for the merger's tests.
import type { MenuBar } from '../../../native-bridge/interfaces/automation';
import type { RawInput } from '../../../native-bridge/interfaces/input-watching';
import { middleOf } from '../../../native-bridge/geometry';
import type { Modifier } from '../../../native-bridge/keys';
import type { Accessible, ControlKind, TopLevelInfo, WindowInfo } from '../../../native-bridge/model';
import { printScript } from '../../language/print';
import { Merger } from '../merger';
import { scriptOf } from '../statements';
import type { ControlState, Rest } from '../view';

const CLASSES: Partial<Record<ControlKind, string>> = { edit: 'Edit', password: 'Edit', list: 'ListBox' };

const WINDOW: TopLevelInfo = {
  ...{ handle: 1000, parent: 0, className: 'Form', kind: 'window', text: 'Form', controlId: 0, pid: 7 },
  ...{ rect: { x: 0, y: 0, width: 400, height: 400 }, visible: true, enabled: true, owner: 0, threadId: 1 },
  ...{ processName: 'form.exe', minimized: false, resizable: false, cloaked: false, hung: false },
  hostedProcessName: null,
};

export function control(id: number, kind: ControlKind, element?: Accessible): WindowInfo {
  return {
    ...{ handle: 1000 + id, parent: WINDOW.handle, kind, pid: WINDOW.pid, visible: true, enabled: true },
    className: element?.role ?? CLASSES[kind] ?? 'Button',
    text: element?.name ?? '',
    controlId: element ? 0 : id,
    rect: { x: 10, y: 30 * id, width: 100, height: 20 },
    element,
  };
}

export const holding = (text: string, multiline: boolean = false): ControlState => ({
  field: { text, multiline, selection: { start: text.length, end: text.length } },
});

export class Stage {
  readonly merger = new Merger(500);
  menu: MenuBar | null = null;
  private readonly states = new Map<number, ControlState>();
  private time = 0;

  constructor(
    private readonly controls: WindowInfo[],
    private focus: WindowInfo,
    states: [WindowInfo, ControlState][] = [],
  ) {
    for (const one of controls) this.states.set(one.handle, one.kind === 'edit' ? holding('') : {});
    this.merger.rest(this.rest(states));
  }

  wait(milliseconds: number): void {
    this.time += milliseconds;
  }

  /** `seen` is what the hook took to have the focus. No hook sees an element. */
  type(text: string, seen: WindowInfo = this.focus): RawInput[] {
    return [...text].map((key) => ({
      ...this.aim(seen),
      type: 'key',
      chord: { modifiers: [], key },
      text: key,
      dead: false,
    }));
  }

  press(key: string, seen: WindowInfo = this.focus, modifiers: Modifier[] = []): RawInput[] {
    return [{ ...this.aim(seen), type: 'key', chord: { modifiers, key }, text: '', dead: false }];
  }

  click(on: WindowInfo): RawInput[] {
    const click = { type: 'button', button: 'left', point: middleOf(on.rect), area: 'client' } as const;
    return [true, false].map((down) => ({ ...this.aim(on), ...click, modifiers: [], down }));
  }

  focusOn(on: WindowInfo): RawInput[] {
    this.focus = on;
    return [{ type: 'focus', handle: on.handle, control: on, window: WINDOW }];
  }

  /** `after` is what the controls hold at the next rest, or that the window has closed. */
  burst(inputs: RawInput[][], after: [WindowInfo, ControlState][] | 'closed' = []): void {
    const rest = after === 'closed' ? { views: [], front: 0, focus: 0 } : this.rest(after);
    this.merger.take({ inputs: inputs.flat(), glimpses: [], after: rest, onExpander: [], cutShort: false });
  }

  /** Those inside the block. */
  lines(realTiming: boolean = false): string[] {
    const script = printScript(scriptOf({ processName: WINDOW.processName }, this.merger.steps, realTiming));
    return script.match(/(?<=^ {4}).*/gm) ?? [];
  }

  private aim(seen: WindowInfo): { time: number; window: TopLevelInfo; control: WindowInfo | null } {
    return { time: (this.time += 10), window: WINDOW, control: seen.element ? null : seen };
  }

  private rest(changes: [WindowInfo, ControlState][]): Rest {
    for (const [{ handle }, state] of changes) this.states.set(handle, state);
    const target = { processName: WINDOW.processName, title: 'Form', caption: 'Form' };
    const view = {
      window: WINDOW,
      target,
      controls: this.controls,
      states: new Map(this.states),
      menu: this.menu,
    };
    return { views: [view], front: WINDOW.handle, focus: this.focus.handle };
  }
}

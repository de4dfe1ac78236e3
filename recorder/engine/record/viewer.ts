// Reads a window for the recorder: its controls, and what each holds.
import type { Desktop } from '../../../native-bridge/desktop/desktop';
import { AutomationError, type MenuBar } from '../../../native-bridge/desktop/automation';
import type { Handle, WindowInfo } from '../../../native-bridge/desktop/model';
import { pathOfItem } from '../../snapshot/item-names';
import type { ControlState, FieldState, View } from '../../merger/burst';
import { windowTarget } from '../../selectors/suggest';
import type { Survey } from '../../reading/keeping-reader';
import { hasElements } from '../../snapshot/elements';

/** In a window of more controls than this, only those that got input are asked what they hold. */
const MOST_ASKED = 150;

/** Looking for elements or a menu where there are none is slow, so it is repeated only this often. */
const SEARCH_INTERVAL = 2000;

/** An `idle` view has time to spare, and a `glimpse` asks as little as it can. */
export type Depth = 'idle' | 'full' | 'glimpse';

export class Viewer {
  private readonly desktop: Desktop;
  /** The last view of each window, for what does not change or is slow to read. */
  private readonly last = new Map<Handle, View & { searched: number }>();

  constructor(
    private readonly survey: Survey,
    private readonly isSecret: (control: WindowInfo) => boolean,
  ) {
    this.desktop = survey.context.desktop;
  }

  /** `touched` controls are read even if they are hidden by now. */
  view(handle: Handle, touched: Handle[], depth: Depth): View | null {
    const window = this.survey.topLevel(handle);
    if (!window) return null;
    const last = this.last.get(handle);
    const real = this.survey.controls(handle);
    const isPlain =
      last?.window.visible === true &&
      real.length > 0 &&
      last.controls.length === real.length &&
      !hasElements(last.controls) &&
      (depth !== 'idle' || performance.now() < last.searched + SEARCH_INTERVAL);
    const controls = isPlain ? real : [...real, ...this.survey.elements(handle).elements];
    const asked = controls.filter(
      (one) =>
        touched.includes(one.handle) ||
        touched.includes(one.parent) ||
        (one.visible && controls.length <= MOST_ASKED),
    );
    const states = new Map(
      asked.map((one) => [one.handle, this.stateOf(one, controls, last?.states.get(one.handle), depth)]),
    );
    const scene = (): Parameters<typeof windowTarget>[0] => this.survey.scene(window);
    const isKnown = last?.window.text === window.text && last.window.visible && depth === 'glimpse';
    const view = {
      window,
      controls,
      states,
      searched: isPlain ? last.searched : performance.now(),
      target: isKnown ? last.target : windowTarget(scene()),
      // Neither a stored menu nor one of elements is quick to read.
      menu:
        last?.menu && (last.menu.source === 'file' || hasElements(controls))
          ? last.menu
          : isPlain && !last.menu
            ? null
            : this.menuOf(handle),
    };
    // A window that closed while it was read has given only a part of itself.
    if (!this.desktop.windows.exists(handle)) return null;
    for (const known of this.last.keys()) if (!this.desktop.windows.exists(known)) this.last.delete(known);
    this.last.set(handle, view);
    return view;
  }

  private stateOf(
    control: WindowInfo,
    all: WindowInfo[],
    last: ControlState | undefined,
    depth: Depth,
  ): ControlState {
    const { windows, controls } = this.desktop;
    const { handle, kind } = control;
    if (last && depth === 'glimpse') return last;
    const state: ControlState = {
      designerName: last ? last.designerName : (windows.designerName(handle) ?? undefined),
    };
    if (this.isSecret(control) || (control.element && kind === 'other')) return state;
    if (kind === 'other')
      return { ...state, masked: last?.masked ?? windows.contents(handle).state === 'password' };
    if (kind === 'edit') return { ...state, ...this.fieldOf(control) };
    const inner = kind === 'combo' && all.find((one) => one.parent === handle && one.kind === 'edit');
    return {
      ...state,
      ...(inner && this.fieldOf(inner)),
      checked:
        kind === 'checkbox' || kind === 'radio' ? (controls.checkState(handle) ?? undefined) : undefined,
      chosen: controls.chosenItems(handle)?.map(pathOfItem),
    };
  }

  private fieldOf({ handle, element }: WindowInfo): { field?: FieldState; masked?: boolean } {
    const contents = this.desktop.windows.contents(handle);
    if (contents.state !== 'read' || contents.cut) return { masked: contents.state === 'password' };
    const edit = element
      ? { multiline: element.states.includes('multiline'), selection: null }
      : this.desktop.inputWatcher?.editState?.(handle);
    return {
      field: {
        text: contents.text,
        ...(edit ?? { multiline: contents.text.includes('\n'), selection: null }),
      },
    };
  }

  private menuOf(window: Handle): MenuBar | null {
    try {
      return this.desktop.menus.read(window);
    } catch (error) {
      if (error instanceof AutomationError) return null;
      throw error;
    }
  }
}

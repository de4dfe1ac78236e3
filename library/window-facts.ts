import { inspect } from 'node:util';
import type { CheckState, Item, MenuItem } from '../native-bridge/desktop/automation';
import { AutomationError } from '../native-bridge/desktop/automation';
import type { WindowState } from '../native-bridge/desktop/window-management';
import type { Contents, ControlKind, TopLevelInfo, WindowInfo } from '../native-bridge/desktop/model';
import { accessibleName } from '../recorder/snapshot/names';
import { bits, wholeNumber } from './arguments';
import { desktop, snapshotFrom, win32 } from './desktop';
import { WindowError } from './errors';

const WS_POPUP = 0x80000000;
const STORE_APP_CLASSES = ['ApplicationFrameWindow', 'Windows.UI.Core.CoreWindow'];

/** What can be read of a `Window`. Each getter reads afresh, and gives an empty value once the window is gone. */
export abstract class WindowFacts {
  readonly handle: number;

  constructor(handle: number) {
    this.handle = wholeNumber('handle', handle, 0, Number.MAX_SAFE_INTEGER);
  }

  get exists(): boolean {
    return this.handle !== 0 && desktop().windows.exists(this.handle);
  }

  /** The stored caption, which a hung program cannot withhold. What an edit box holds is `text`. */
  get title(): string {
    return this.info()?.text ?? '';
  }

  /** What it holds, asked of its program. Empty for a password box, and without an answer: see `contents`. */
  get text(): string {
    const { contents } = this;
    return contents.state === 'read' ? contents.text : '';
  }

  get contents(): Contents {
    return desktop().windows.contents(this.handle);
  }

  /** What a person would call a control: its caption, or for a field the label before it. */
  get label(): string {
    const controls = (this.isChild && snapshotFrom(desktop().windows.rootOf(this.handle))?.controls) || [];
    const control = controls.find(({ handle }) => handle === this.handle);
    return (control && accessibleName(controls, control)) ?? '';
  }

  /** The `Name` of a Windows Forms control. */
  get designerName(): string {
    return desktop().windows.designerName(this.handle) ?? '';
  }

  get className(): string {
    return this.info()?.className ?? '';
  }

  get kind(): ControlKind | null {
    return this.info()?.kind ?? null;
  }

  get controlId(): number {
    return desktop('controlIds').windows.info(this.handle)?.controlId ?? 0;
  }

  get pid(): number {
    return this.info()?.pid ?? 0;
  }

  /** For a control, the thread of its top-level window. */
  get threadId(): number {
    desktop('threads');
    return this.rootInfo()?.threadId ?? 0;
  }

  get isChild(): boolean {
    return (this.info()?.parent ?? 0) !== 0;
  }

  /** False also when an ancestor is hidden. A minimized, covered or cloaked window is still visible. */
  get isVisible(): boolean {
    return this.info()?.visible ?? false;
  }

  /** Visible but not drawn: on another virtual desktop, or a suspended Store app. */
  get isCloaked(): boolean {
    return this.rootInfo()?.cloaked ?? false;
  }

  get isEnabled(): boolean {
    return this.info()?.enabled ?? false;
  }

  /** It and all its ancestors are enabled, which they are not behind a modal dialog. */
  get acceptsInput(): boolean {
    const lineage = this.lineage();
    return lineage.length > 0 && lineage.every(({ enabled }) => enabled);
  }

  get isActive(): boolean {
    return this.exists && desktop().windows.foreground() === this.handle;
  }

  get isFocused(): boolean {
    return this.exists && desktop().windows.focus() === this.handle;
  }

  get isMinimized(): boolean {
    return this.#state()?.minimized ?? false;
  }

  get isMaximized(): boolean {
    return this.#state()?.maximized ?? false;
  }

  get isTopmost(): boolean {
    return this.#state()?.topmost ?? false;
  }

  get isBorderless(): boolean {
    return this.#state()?.borderless ?? false;
  }

  get isToolWindow(): boolean {
    return this.#state()?.toolWindow ?? false;
  }

  /** From 0, unseen, to 1. */
  get opacity(): number {
    return this.#state()?.opacity ?? 0;
  }

  get isResizable(): boolean {
    return desktop().windows.topLevel(this.handle)?.resizable ?? false;
  }

  /** Asks its program, and waits a moment for the answer. */
  get isHung(): boolean {
    return !desktop().windows.responds(this.handle) && this.exists;
  }

  /** Its program runs with higher rights, so that input and most changes do not reach it. */
  get isOutOfReach(): boolean {
    return this.exists && desktop().input.obstacle(this.handle) !== null;
  }

  /** The stand-in that Windows shows for a hung window. */
  get isGhost(): boolean {
    return this.className === 'Ghost';
  }

  get isConsole(): boolean {
    return this.className === 'ConsoleWindowClass';
  }

  get isStoreApp(): boolean {
    return STORE_APP_CLASSES.includes(this.className);
  }

  /** The entries of a combo box, list, tree or tab control. */
  get items(): Item[] {
    return desktop().controls.items(this.handle) ?? [];
  }

  get selectedItems(): Item[] {
    return desktop().controls.chosenItems(this.handle) ?? [];
  }

  get checkState(): CheckState | null {
    return desktop().controls.checkState(this.handle);
  }

  /** Its menu bar. Empty also when that cannot be read. */
  get menu(): MenuItem[] {
    const { menus } = desktop();
    try {
      return menus.read(this.handle)?.items ?? [];
    } catch (error) {
      if (error instanceof AutomationError) return [];
      throw error;
    }
  }

  get style(): number {
    return win32('styles').styles(this.handle)?.style ?? 0;
  }

  get exStyle(): number {
    return win32('styles').styles(this.handle)?.exStyle ?? 0;
  }

  get isPopup(): boolean {
    return this.hasStyle(WS_POPUP);
  }

  get isUnicode(): boolean {
    return win32('classData').isUnicode(this.handle);
  }

  get isMessageOnly(): boolean {
    return win32('messages').messageOnlyHandles().includes(this.handle);
  }

  /** The colour that is seen through, as 0xRRGGBB. */
  get transparentColor(): number | null {
    return win32('transparentColor').transparentColor(this.handle);
  }

  /** What `SetProp` has stored on it. */
  get properties(): Map<string, bigint> {
    const properties = win32('windowProperties').properties(this.handle);
    return new Map(properties.map(({ name, value }) => [name, value]));
  }

  /** Whether it has all of these bits. */
  hasStyle(style: number): boolean {
    return (bits('style', style) & ~this.style) === 0 && this.exists;
  }

  hasExStyle(exStyle: number): boolean {
    return (bits('exStyle', exStyle) & ~this.exStyle) === 0 && this.exists;
  }

  /** `GetWindowLongPtr`. */
  getLong(index: number): bigint {
    return win32('classData').windowLong(this.handle, bits('index', index) | 0);
  }

  equals(other: WindowFacts | null | undefined): boolean {
    return other instanceof WindowFacts && other.handle === this.handle;
  }

  toString(): string {
    const [info, handle] = [this.info(), `0x${this.handle.toString(16).toUpperCase()}`];
    if (!info) return `${handle} (gone)`;
    const { x, y, width, height } = info.rect;
    const program = desktop().processes.name(info.pid);
    return `${handle} ${info.className} ${JSON.stringify(info.text)} ${program} ${x},${y} ${width}x${height}`;
  }

  /** Getters would leave `console.log` with nothing but the handle. */
  [inspect.custom](): string {
    return `Window ${this}`;
  }

  protected info(): WindowInfo | null {
    return this.handle === 0 ? null : desktop().windows.info(this.handle);
  }

  protected rootInfo(): TopLevelInfo | null {
    const { windows } = desktop();
    return windows.topLevel(windows.rootOf(this.handle));
  }

  /** Itself, then its ancestors up to the top-level window. */
  protected lineage(): WindowInfo[] {
    const lineage: WindowInfo[] = [];
    for (let info = this.info(); info; info = info.parent ? desktop().windows.info(info.parent) : null)
      lineage.push(info);
    return lineage;
  }

  /** Runs an action, so that whatever keeps it from being done is a `WindowError`. */
  protected act<T>(action: () => T): T {
    if (!this.exists) throw this.failure();
    try {
      return action();
    } catch (error) {
      // A subclass, such as `UnsupportedError`, says more than we could.
      if (error instanceof AutomationError && error.constructor === AutomationError)
        throw this.failure(error.message);
      throw error;
    }
  }

  protected failure(message = 'Its program does not answer.'): WindowError {
    const { handle } = this;
    if (!this.exists) return new WindowError(`Window ${this}: it has closed, or never was.`, handle, 'gone');
    return new WindowError(`Window ${this}: ${message}`, handle, this.isHung ? 'hung' : 'refused');
  }

  #state(): WindowState | null {
    return desktop().manager.state(this.handle);
  }
}

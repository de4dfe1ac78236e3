import { containsPoint } from '../../geometry';
import type { MouseButton } from '../../desktop/automation';
import type { ButtonInput, RawInput } from '../../desktop/input-watching';
import type { WindowReader } from '../../desktop/inspection';
import type { Handle, Point } from '../../desktop/model';
import { Answers } from '../answers';
import { askPid } from '../facts';
import { BUTTONS, WHEEL } from '../input/input';
import type { Connection } from '../protocol/connection';
import { EVENT, EVENT_MASK, typeOf } from '../protocol/opcodes';
import { askClientPid, buttonMeanings, inputFocus, selectEvents } from '../protocol/requests';
import { PROGRESS, type InputOptions, type Watch } from './protocol';
import { createWindowReader } from '../windows';
import { KeyReader, modifiersIn } from './keys';
import { controlAt, layerAt, readScene, readWatched, type Scene, type Watched } from './scene';
import { Tape, type Entry } from '../protocol/tape';

const FOCUS_MODE = { grab: 1, ungrab: 2 };
const FOCUS_DETAIL = { inferior: 2, pointer: 5 };
const FIRST_EXTENSION_EVENT = 64;
/** Child windows move unannounced, so the scene is also read this often. */
const SCENE_LIFE = 500;

type Aim = Pick<ButtonInput, 'window' | 'control' | 'area'>;

class InputWatch implements Watch<InputOptions> {
  readonly connections: Connection[];
  private readonly windows: WindowReader;
  private readonly keys: KeyReader;
  private readonly tape: Tape;
  private pids = new Set<number>();
  private scene: Scene = [];
  private sceneExpires = 0;
  /** Followed on the tape, so that each key goes with the window that had the focus at that very moment. */
  private focus: Handle;
  private reportedFocus: Handle = 0;
  /** The process that has taken the keyboard, as a menu or a screen lock does; 0 for an unknown one. */
  private keyboardHolder: number | null = null;
  private lastGrabber = 0;
  private readonly presses = new Map<MouseButton, Aim>();

  constructor(
    private readonly x: Connection,
    private readonly progress: Int32Array,
    private readonly listener: (input: RawInput) => void,
  ) {
    this.windows = createWindowReader(x, new Answers(x));
    this.keys = new KeyReader(x);
    this.tape = new Tape(x, 'all');
    this.connections = [x, this.tape.connection];
    this.focus = inputFocus(x);
    selectEvents(x, x.root, EVENT_MASK.substructure | EVENT_MASK.property);
  }

  change({ pids }: InputOptions): void {
    // What is on the tape belongs with the processes and windows of its time.
    this.turn();
    this.pids = new Set(pids);
    this.advanceTo(this.look());
    Atomics.add(this.progress, PROGRESS.changed, 1);
  }

  turn(): void {
    const asked = Atomics.load(this.progress, PROGRESS.asked);
    // The server sends the tape on when it answers anybody.
    if (asked !== this.progress[PROGRESS.answered]) this.x.sync();
    let events = this.x.takeEvents();
    do {
      if (events.some((event) => typeOf(event) >= FIRST_EXTENSION_EVENT)) this.keys.layoutChanged();
      this.advanceTo(events.length > 0 || performance.now() > this.sceneExpires ? this.look() : this.scene);
    } while ((events = this.x.takeEvents()).length > 0);
    Atomics.store(this.progress, PROGRESS.answered, asked);
    Atomics.notify(this.progress, PROGRESS.answered);
  }

  dispose(): void {
    this.tape.stop();
    this.keys.dispose();
  }

  /** Whatever input led to the new scene is on the tape by now, and belongs with the old one. */
  private advanceTo(scene: Scene): void {
    for (const entry of this.tape.read()) this.take(entry);
    this.scene = scene;
  }

  private report(input: RawInput): void {
    Atomics.add(this.progress, PROGRESS.reported, 1);
    this.listener(input);
  }

  private look(): Scene {
    const scene = readScene(this.x, this.windows, this.pids);
    // The tape has only the events that somebody asked for.
    const mask = EVENT_MASK.focus | EVENT_MASK.property | EVENT_MASK.structure;
    for (const { handle, watched } of scene) if (watched) selectEvents(this.x, handle, mask);
    this.x.sync();
    this.sceneExpires = performance.now() + SCENE_LIFE;
    return scene;
  }

  private take(entry: Entry): void {
    if (entry.kind === 'grab') return void (this.lastGrabber = entry.client);
    const { kind, bytes } = entry;
    if (kind === 'remap') this.keys.remap(bytes);
    else if (kind === 'event') this.onFocus(bytes);
    else if (typeOf(bytes) <= EVENT.keyRelease) this.onKey(bytes);
    else this.onButton(bytes);
  }

  /** The watched window that is, or holds, this one. */
  private holderOf(handle: Handle): Watched | null {
    const layer = this.scene.find(
      (each) =>
        [each.handle, each.frame].includes(handle) ||
        each.watched?.controls.some((control) => control.handle === handle),
    );
    if (layer) return layer.watched;
    const root = this.windows.rootOf(handle);
    return this.pids.has(askPid(this.x, root)()) ? readWatched(this.x, this.windows, root) : null;
  }

  private focused(): Omit<Aim, 'area'> | null {
    const holder = this.holderOf(this.focus);
    const control = holder?.controls.find(({ handle, visible }) => handle === this.focus && visible) ?? null;
    return holder && { window: holder.window, control };
  }

  private onFocus(event: Buffer): void {
    const [isIn, detail = 0, mode] = [typeOf(event) === EVENT.focusIn, event[1], event[8]];
    if (mode === FOCUS_MODE.grab) this.keyboardHolder = askClientPid(this.x, this.lastGrabber)();
    else if (mode === FOCUS_MODE.ungrab) [this.keyboardHolder, this.lastGrabber] = [null, 0];
    else if (detail >= FOCUS_DETAIL.pointer) return;
    else if (isIn) this.moveFocus(event.readUInt32LE(4));
    else if (detail !== FOCUS_DETAIL.inferior) this.focus = 0;
  }

  private moveFocus(to: Handle): void {
    this.focus = to;
    const aim = this.focused();
    const handle = (aim?.control ?? aim?.window)?.handle ?? 0;
    if (aim && handle !== this.reportedFocus) this.report({ type: 'focus', handle, ...aim });
    this.reportedFocus = handle;
  }

  private onKey(event: Buffer): void {
    const key = this.keys.read(event.readUInt8(1), event.readUInt16LE(28), typeOf(event) === EVENT.keyPress);
    // A grab that a key sets off, such as a hotkey's, has no request of its own.
    if (this.keyboardHolder === null) this.lastGrabber = 0;
    const aim = key && (this.keyboardHolder === null || this.pids.has(this.keyboardHolder)) && this.focused();
    const inMenu =
      this.keyboardHolder !== null && this.scene.some(({ watched }) => watched?.popup === 'menu');
    if (aim)
      this.report({ type: 'key', time: event.readUInt32LE(4), ...aim, ...key, ...(inMenu && { inMenu }) });
    else if (key?.chord.modifiers.every((name) => name === 'SHIFT'))
      this.report({ type: 'elsewhere', by: 'key' });
    else if (key?.chord.modifiers.join() === 'CTRL' && /^[a-z]$/.test(key.chord.key))
      this.report({ type: 'elsewhere', by: 'shortcut' });
  }

  private aimAt(point: Point): Aim | null {
    // In this order, or a menu that closes in between would look as if the click had gone through it. One that
    // closes during the question leaves it without an answer.
    const hit = this.windows.topLevelAt(point) || this.windows.topLevelAt(point);
    const now = readScene(this.x, this.windows, new Set());
    const watched = layerAt(this.scene, now, hit, point)?.watched;
    if (!watched) return null;
    const { window, client, popup } = watched;
    const opener = popup && (this.focused() ?? this.holderOf(window.owner));
    if (opener) return { window: opener.window, control: null, area: popup };
    if (!containsPoint(client, point)) return { window, control: null, area: 'frame' };
    return { window, control: controlAt(watched, point), area: 'client' };
  }

  private onButton(event: Buffer): void {
    const [time, down] = [event.readUInt32LE(4), typeOf(event) === EVENT.buttonPress];
    const point = { x: event.readInt16LE(20), y: event.readInt16LE(22) };
    const meaning = buttonMeanings(this.x)[event.readUInt8(1) - 1];
    const button = (Object.keys(BUTTONS) as MouseButton[]).find((name) => BUTTONS[name] === meaning);
    const aim = down ? this.aimAt(point) : button && this.presses.get(button);
    this.keys.noteButton();
    if (button) this.presses.delete(button);
    if (!aim) return button && !down ? this.report({ type: 'elsewhere', by: 'click' }) : undefined;
    if (button) {
      const modifiers = modifiersIn(event.readUInt16LE(28));
      const input: ButtonInput = { type: 'button', time, ...aim, button, down, point, modifiers };
      if (down) this.presses.set(button, aim);
      this.report(input);
    } else if (meaning === WHEEL.up || meaning === WHEEL.down) {
      this.report({ type: 'wheel', time, ...aim, point, notches: meaning === WHEEL.down ? 1 : -1 });
    }
  }
}

export function watchInput(
  x: Connection,
  options: InputOptions,
  report: (input: RawInput) => void,
): Watch<InputOptions> {
  const watch = new InputWatch(x, options.progress, report);
  watch.change(options);
  return watch;
}

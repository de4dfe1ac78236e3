// Where a click changed its window and the user waited for that, the script waits for the same sign.
import type { Handle, WindowInfo } from '../../native-bridge/desktop/model';
import { DEFAULT_TIMEOUTS } from '../language/defaults';
import type { ControlSelector } from '../language/syntax';
import { candidatesFor } from '../selectors/candidates';
import { matchControls } from '../selectors/match-control';
import { partOf } from '../snapshot/parts';
import type { Snapshot } from '../snapshot/snapshot';
import type { Move } from './draft';
import { nameOf } from './key-roles';
import type { Step } from './steps';
import { tidyKeys } from './text-model';
import { viewAfter, type Burst, type Rest } from './burst';

export interface Awaited {
  /** A text that the window did not show before. */
  sign?: ControlSelector<string>;
  /** Set when the program took too long for the usual one. */
  timeout?: number;
}

/** A replay may meet a program that is this many times slower. */
const SLOWDOWN = 3;
const TIMEOUT_GRAIN = 10_000;
/** A text that shares this many characters in a row with a secret may be showing it. */
const SECRET_PART = 4;
const PAGE_NUMBER = /\b\d\s*(?:of|\/)\s*\d\b/;

function outline({ views }: Rest): string {
  return JSON.stringify(
    views
      .slice(0, 1)
      .map(({ window, controls }) => [
        window.handle,
        controls.map((one) => one.visible && [one.enabled, one.text]),
      ]),
  );
}

/** A status bar also tells of whatever the pointer passes over. */
function isInStatusBar(controls: WindowInfo[], control: WindowInfo | undefined): boolean {
  if (!control) return false;
  const parent = controls.find(({ handle }) => handle === control.parent);
  return control.kind === 'statusbar' || isInStatusBar(controls, parent);
}

/** A count, a time or something that was typed would differ in the next run. */
function signBetween(before: Snapshot, now: Snapshot, typed: string[]): ControlSelector<string> | undefined {
  const shownBefore = before.controls.filter(({ visible }) => visible);
  for (const label of now.controls) {
    const { kind, text, visible } = label;
    if (kind !== 'label' || !visible || !/\p{L}/u.test(text) || isInStatusBar(now.controls, label)) continue;
    if (partOf(label)) continue;
    if (shownBefore.some((old) => old.text === text) || typed.some((one) => text.includes(one))) continue;
    const found = candidatesFor(now, label).find(
      ({ selector, basis }) =>
        selector.pattern &&
        basis !== 'index' &&
        (!/\d/.test(selector.pattern.text) || PAGE_NUMBER.test(text)) &&
        matchControls(before, selector).length === 0,
    );
    if (found) return found.selector;
  }
  return undefined;
}

function textsOf(step: Step): string[] {
  const parts = step.kind === 'fill' ? [step.text] : step.kind === 'keys' ? tidyKeys(step.items) : [];
  return parts.flatMap((part) => (part.kind === 'literal' && part.value.length > 1 ? part.value : []));
}

function partsOf(secret: string): string[] {
  const count = secret === '' ? 0 : Math.max(1, secret.length - SECRET_PART + 1);
  return Array.from({ length: count }, (_, at) => secret.slice(at, at + SECRET_PART));
}

function setsOff({ role, gestures: [first] }: Move): boolean {
  return (
    role === 'menu' ||
    role === 'pointing' ||
    (first.type === 'key' && /^(?:ENTER|F\d+|ALT\+.)$/.test(nameOf(first)))
  );
}

interface Cause {
  button: Handle | undefined;
  before: Snapshot | undefined;
  /** The window once the program had handled the input. */
  atOnce: Snapshot | undefined;
  time: number;
}

/** Follows what the last input set off, until the next. */
export class Waits {
  private cause: Cause | null = null;
  private lastChange = { outline: '', time: 0 };
  /** Held in memory only, so that a label which repeats a secret is never written. */
  private secretKeys = '';

  noteBurst(burst: Burst, last: Move, before: Snapshot | undefined): void {
    const { time } = burst.after;
    const button = last.control?.kind === 'button' ? last.control.handle : undefined;
    this.cause = setsOff(last)
      ? { button, before, atOnce: viewAfter(burst, last.window.handle), time }
      : null;
    this.lastChange = { outline: outline(burst.after), time };
  }

  noteRest(rest: Rest): void {
    const now = this.cause && outline(rest);
    if (now && now !== this.lastChange.outline) this.lastChange = { outline: now, time: rest.time };
  }

  noteSecret({ gestures }: Move): void {
    for (const gesture of gestures) if (gesture.type === 'key') this.secretKeys += gesture.text;
  }

  forget(): void {
    this.cause = null;
  }

  /** What the user had waited for before `next`, in a window that looked like `now`. */
  before(next: Move, now: Snapshot | undefined, steps: Step[]): Awaited | undefined {
    if (!this.cause || !now) return undefined;
    const { button, before, atOnce, time } = this.cause;
    const isSameWindow = atOnce?.window.handle === now.window.handle;
    const isShown = ({ handle, visible, enabled }: WindowInfo): boolean =>
      handle === next.control?.handle && visible && enabled;
    const needed = (this.lastChange.time - time) * SLOWDOWN;
    const isSlow = needed > DEFAULT_TIMEOUTS.selectControl;
    // A step waits for its own control, so one that was not ready needs no other sign.
    const waitsItself = next.control !== null && !atOnce?.controls.some(isShown) && !isSlow;
    const isPressedAgain = button !== undefined && button === next.control?.handle;
    const since = (isPressedAgain && before) || atOnce;
    const typed = [...steps.flatMap(textsOf), ...partsOf(this.secretKeys)];
    const sign = isSameWindow && since && !waitsItself ? signBetween(since, now, typed) : undefined;
    const isNeeded = needed > TIMEOUT_GRAIN && (sign || !isSameWindow);
    const timeout = isNeeded ? Math.ceil(needed / TIMEOUT_GRAIN) * TIMEOUT_GRAIN : undefined;
    return sign || timeout ? { sign, timeout } : undefined;
  }
}

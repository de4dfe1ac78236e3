import type { Input, MouseButton } from '../../interfaces/automation';
import type { WindowReader } from '../../interfaces/inspection';
import type { Handle, Point } from '../../model';
import type { Answers } from '../answers';
import { askPid } from '../facts';
import { managedWindows } from '../hierarchy';
import type { Connection } from '../protocol/connection';
import { EVENT } from '../protocol/opcodes';
import { buttonMeanings } from '../protocol/requests';
import { fake, NO_XTEST } from './fake';
import { Keyboard } from './keyboard';
import type { Keystroke } from './layout';

export const BUTTONS: Record<MouseButton, number> = { left: 1, middle: 2, right: 3 };
export const WHEEL = { up: 4, down: 5 } as const;

/** The default of GTK and Qt. The server has no such setting. */
const DOUBLE_CLICK_TIME = 400;
/** How long a program may take to look up keys that are about to change. */
const LOOKUP_PATIENCE = 3000;

export function createInput(x: Connection, windows: WindowReader, answers: Answers): Input {
  let keyboard: Keyboard | null = null;
  let typedInto = 0;
  let isButtonHeld = false;

  function settle(pid: number, timeout: number): boolean {
    answers.awaitManager();
    const own = [windows.foreground(), ...managedWindows(x)].find((window) => askPid(x, window)() === pid);
    return !own || answers.hasCaughtUp(own, timeout);
  }

  function freeKeyboard(): Keyboard {
    keyboard ??= new Keyboard(x, () => void settle(typedInto, LOOKUP_PATIENCE));
    keyboard.releaseModifiers();
    return keyboard;
  }

  function strike(window: Handle, choose: (keys: Keyboard) => Keystroke): boolean {
    const keys = freeKeyboard();
    const stroke = choose(keys);
    typedInto = askPid(x, window)();
    if (windows.foreground() !== window) return false;
    keys.strike(stroke);
    return true;
  }

  function movePointer(point: Point): void {
    fake(x, EVENT.motion, 0, point);
    x.sync();
  }

  /** XTEST takes physical buttons, which the user may have swapped. */
  function sendButton(meaning: number, types: number[]): void {
    const button = buttonMeanings(x).indexOf(meaning) + 1 || meaning;
    types.forEach((type) => fake(x, type, button));
    x.sync();
  }

  function clickAt(point: Point, meaning: number, count: number): void {
    freeKeyboard();
    movePointer(point);
    for (let done = 0; done < count; done++) sendButton(meaning, [EVENT.buttonPress, EVENT.buttonRelease]);
  }

  return {
    obstacle: () => (x.extension('XTEST') === null ? NO_XTEST : null),
    typeCharacter: (window, character) => strike(window, (keys) => keys.forCharacter(character)),
    pressChord: (window, chord) => strike(window, (keys) => keys.forChord(chord)),
    movePointer,
    click: (point, button, count) => clickAt(point, BUTTONS[button], count),
    setButton(point, down): void {
      freeKeyboard();
      movePointer(point);
      isButtonHeld = down;
      sendButton(BUTTONS.left, [down ? EVENT.buttonPress : EVENT.buttonRelease]);
    },
    scroll: (point, notches) => clickAt(point, notches > 0 ? WHEEL.down : WHEEL.up, Math.abs(notches)),
    doubleClickTime: () => DOUBLE_CLICK_TIME,
    settle,
    release(): void {
      if (isButtonHeld) sendButton(BUTTONS.left, [EVENT.buttonRelease]);
      isButtonHeld = false;
      keyboard?.dispose();
      keyboard = null;
      x.sync();
    },
  };
}

// What AutoHotkey and AutoIt call a control. Both count all that is in its window, hidden or not, in Windows's order.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import type { AnySnapshot } from './snapshot';

export interface RunnerNames {
  className: string;
  /** The class and number by which AutoHotkey finds it. With some mixes of classes there is none. */
  classNN: string | null;
  /** Its place among the controls of exactly its class, from 1: AutoIt's number, and the one in Window Spy. */
  instance: number;
}

/**
 * AutoHotkey cannot tell where a class ends and its number begins, so it counts every control whose class begins
 * the name that it was given: after one `ComboBox`, the first `ComboBoxEx32` answers only to `ComboBoxEx322`.
 */
function findByClassNN(classes: string[], name: string): number {
  const wanted = name.toLowerCase();
  let count = 0;
  return classes.findIndex((each) => wanted.startsWith(each) && wanted === `${each}${++count}`);
}

/** Null for the window itself, and for what has no window of its own. */
export function runnerNamesOf({ controls }: AnySnapshot, control: WindowInfo): RunnerNames | null {
  const at = control.element ? -1 : controls.findIndex(({ handle }) => handle === control.handle);
  if (at < 0) return null;
  const { className } = control;
  const upToIt = controls.slice(0, at + 1).map((each) => each.className);
  const instance = upToIt.filter((each) => each === className).length;
  const classes = upToIt.map((each) => each.toLowerCase());
  const own = className.toLowerCase();
  const least = classes.filter((each) => own.startsWith(each)).length;
  // A `Pane3` counts as well, but only while the number after `Pane` begins with 3.
  const doubtful = classes.filter((each) => each.startsWith(own) && /^\d+$/.test(each.slice(own.length)));
  for (let number = least; number <= least + doubtful.length; number++) {
    const classNN = `${className}${number}`;
    if (findByClassNN(classes, classNN) === at) return { className, classNN, instance };
  }
  return { className, classNN: null, instance };
}

/** Such as `[CLASS:Edit; INSTANCE:2]`. */
export function autoItName({ className, instance }: RunnerNames): string {
  return `[CLASS:${className.replaceAll(';', ';;')}; INSTANCE:${instance}]`;
}

// What is left of a script once all that can be decided at export time has been. Times are in milliseconds.
import type { Chord, Modifier } from '../../../native-bridge/desktop/keys';
import type { ControlKind } from '../../../native-bridge/desktop/model';
import type { ControlSelector, MatchMode } from '../../language/syntax';
import type { SeenControl } from '../generator';
import type { Code, Input, Value } from '../program/text';

export type { Code, Input, Value };

/** Ignores case. `regex` says the same as the other two, in the runner's flavour, and may match anywhere. */
export interface TextTest {
  mode: MatchMode | 'Whole';
  text: Value;
  regex: Value;
}

export interface Query extends Omit<ControlSelector, 'pattern' | 'inside' | 'span'> {
  reach: 'window' | 'element' | 'part' | 'picture';
  /** As far as its class tells. Check boxes and the like count as `button`. */
  kind: ControlKind;
  /** Matches the whole class name of a window. A class word has a `constant`, in `CLASS_CONSTANTS`. */
  classes?: { regex: string; constant?: string };
  text?: TextTest;
  inside?: Query;
  /** No step works it, so it need not be enabled. */
  isOnlyRead: boolean;
  /** Only in a snippet for a picked control. */
  seen?: SeenControl;
}

/** `code` is a variable, or else what `find` wrote, which is to be evaluated once. */
export interface Control {
  query: Query;
  code: Code;
}

/** Without a control, in the program's front window. Numbers count from the outer corner; null is the middle. */
export interface Place {
  control?: Control;
  x: number | null;
  y: number | null;
  /** The numbers count from the window, although the middle is the control's. */
  fromWindow: boolean;
}

/** A file name with its `.exe`, or a path that is known only when the export runs. */
export type ProgramName = string | Value;

export interface WindowTest {
  title: TextTest;
  having?: Query;
  /** Absent if the script has named no target: the first window to match then makes its program the target. */
  program?: ProgramName;
}

export interface Steps {
  /** Makes the program the target, or else its successor. `launched` names a variable to set if it was started. */
  start: {
    exe: Value;
    args?: Value;
    folder?: Value;
    /** If this runs already, it becomes the target and nothing is started. */
    unlessRunning?: ProgramName;
    /** A new process of this name, or after the time-out one that was running. */
    successor?: ProgramName;
    timeout: number;
    launched?: string;
  };
  /** Makes a running program the target: of several, the one whose window is foremost. */
  attach: { program: ProgramName; timeout: number };
  /** The address is known to be one of the web. */
  browse: { url: Value };
  /** Brings the target's main window to the front. */
  raise: { program?: ProgramName; timeout: number };
  /** Waits for the window and activates it. `serves`: registered blocks get their turn meanwhile. */
  window: WindowTest & { timeout: number; variable?: string; isDeclared: boolean; serves: boolean };
  closed: { variable: string; timeout: number };
  /** A selection that no step folds in. A variable is new, unless `isDeclared`. */
  select: { control: Control; variable?: string; isDeclared: boolean };
  /** To the focus. A line break or tab in an input is Enter or Tab. */
  type: { text: Value };
  press: { chords: Chord[] };
  /** `hasLines`: an input in the text may hold line feeds, where a box wants CR LF. */
  setText: { control: Control; text: Value; hasLines: boolean };
  click: { place: Place; button: 'left' | 'right' | 'middle'; count: 1 | 2; holding: Modifier[] };
  drag: { from: Place; to: Place; holding: Modifier[] };
  /** Positive is down. */
  scroll: { place: Place; notches: number };
  choose: { control: Control; item: Value };
  chooseSeveral: { control: Control; items: Value[] };
  setChecked: { control: Control; checked: boolean };
  expectChecked: { control: Control; checked: boolean };
  setExpanded: { control: Control; expanded: boolean };
  setValue: { control: Control; value: Value };
  expectValue: { control: Control; value: Value };
  /** Without a control, the title of the window in front. */
  expect: { control?: Control; text: TextTest };
  menu: { path: Value[] };
  popup: { path: (Value | number)[] };
  pause: { milliseconds: number };
  /** Secrets are already masked in these three. */
  log: { text: Value; isError: boolean };
  alert: { text: Value; caption?: Value; isError: boolean };
  fail: { text: Value };
  assign: { input: Input; value: Value };

  /** Registers a block, once however often it is reached. Its body has the window in the variable `win`. */
  watch: WindowTest & {
    name: string;
    everyTime: boolean;
    timeout?: number;
    /** The time-out is printed, and the export goes on. */
    isTolerant: boolean;
    /** The inputs that the body assigns to. */
    assigns: Input[];
    body: string[];
  };
  /** Runs the registered blocks that are due, once or for that long. */
  serve: { milliseconds: number };
  /** Fails if the target has crashed, and else ends with success. */
  end: {
    /** Nothing follows, so the runner may just run out. */
    isLast: boolean;
    hasTarget: boolean;
    /** First serves blocks until none waits or the target exits, which fails one that has a time-out. */
    waitsForBlocks: boolean;
    /** Fails if the target has exited and no block has run in it: it may have handed over. */
    needsBlock: boolean;
  };

  /** Prints a failure of the body, and goes on after it. */
  attempt: { body: string[] };
  /** A variable that holds nothing, until a step that may fail sets it. */
  declare: { variable: string; holds: Query | 'window' | 'flag' };
  /** Runs the body if the variable holds something. */
  when: { variable: string; holds: Query | 'window' | 'flag'; body: string[]; otherwise?: string[] };
}

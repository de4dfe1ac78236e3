import type { TestDesktop } from '../../support/desktop';

/** What a task is there to try. A test holds the suite to having each. */
export const TOPICS = [
  'rows',
  'owner-drawn rows',
  'virtual lists',
  'cells',
  'trees',
  'ticks',
  'drags',
  'modifier clicks',
  'toolbars',
  'popups',
  'drop-down lists',
  'sliders',
  'spin boxes',
  'scroll bars',
  'dates',
  'IP addresses',
  'hot keys',
  'status bars',
  'headers',
  'links',
  'tray icons',
  'Scintilla',
  'rich edits',
  'buttons',
  'pictures',
  '32-bit',
  'two programs',
] as const;

export type Topic = (typeof TOPICS)[number];

/** Each task is staged twice. For the replay its programs have other data, another size and another place. */
export interface Round {
  isReplay: boolean;
  /** An empty folder for the programs' files. */
  folder: string;
}

/** How a task is written, for the scene of one kind of desktop. */
export interface Plan<Scene extends Round, Program> {
  name: string;
  topics: Topic[];
  /** It is skipped where one of these is absent. */
  programs: Program[];
  /** Makes the data, and starts the programs. The one started last is in front. */
  start(scene: Scene): Promise<unknown>;
  /** What the person does. */
  perform(scene: Scene): Promise<unknown>;
  /** The programs' own state, with enough of it to show a wrong result as well as a missing one. */
  state(scene: Scene): unknown;
  expected(scene: Scene): unknown;
}

/** A task whose programs are running. */
export interface Staged {
  pids: number[];
  /** What `casement` needs in its environment to reach them. */
  env: NodeJS.ProcessEnv;
  perform(): Promise<unknown>;
  state(): Promise<unknown>;
  expected: unknown;
}

/** Takes what must be done when a round ends, however it ends. The last given is done first. */
export type Afterwards = (undo: () => unknown) => void;

export interface SuiteTask {
  name: string;
  topics: Topic[];
  desktop: 'wine' | 'x11';
  /** Why it cannot run on this machine, if it cannot. */
  absence(): string | undefined;
  stage(desktop: TestDesktop, round: Round, afterwards: Afterwards): Promise<Staged>;
}

/** Makes a thing once for each desktop. */
export function perDesktop<T>(make: (desktop: TestDesktop) => Promise<T>) {
  const made = new WeakMap<TestDesktop, Promise<T>>();
  return (desktop: TestDesktop) => {
    if (!made.has(desktop)) made.set(desktop, make(desktop));
    return made.get(desktop)!;
  };
}

/** The program in front comes first. Those behind it are only scenery, unless the task spans two. */
export function recordedOf<T>({ topics }: { topics: Topic[] }, started: T[]): T[] {
  return [...started].reverse().slice(0, topics.includes('two programs') ? 2 : 1);
}

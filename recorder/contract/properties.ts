import { z } from 'zod';
import type { MenuBar } from '../../native-bridge/desktop/automation';
import {
  STYLE_WORDS,
  type ClassData,
  type ItemPage,
  type ScrollBar,
  type StyleSet,
  type WindowData,
} from '../../native-bridge/desktop/window-facts';
import type { Handle, Rect } from '../../native-bridge/desktop/model';
import { handleSchema, pointSchema, takes } from './command';

/** Null stands for what the process will not say. */
export interface ProcessFacts {
  pid: number;
  name: string;
  path: string | null;
  commandLine: string | null;
  description: string | null;
  bitness: 32 | 64 | null;
  elevated: boolean | null;
  debugged: boolean | null;
  /** Milliseconds since 1970. */
  startTime: number | null;
  parent: { pid: number; name: string } | null;
  /** Why Casement cannot act on its windows; null when it can. */
  obstacle: string | null;
  frameworks: Framework[];
  modules: ModuleRow[];
  /** Why there are no modules. */
  modulesProblem: string | null;
}

export interface Framework {
  name: string;
  /** The window class or module that gave it away. */
  evidence: string;
}

export interface ModuleRow {
  name: string;
  path: string;
  base: string;
  size: number;
}

const pidSchema = z.int().min(0).max(0xffffffff);
const bitsSchema = z.uint32();
/** Up to 64 bits. */
const wordSchema = z.string().regex(/^0x[\dA-F]{1,16}$/);
const sizeSchema = z.int32().min(0);

/** A handle is given out again, so whatever acts on a window also says whose it was. */
const targetSchema = z.object({ handle: handleSchema, pid: pidSchema });
export type Target = z.output<typeof targetSchema>;

const changeSchema = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['visible', 'enabled', 'topmost']), on: z.boolean() }),
  z.object({ type: z.enum(['activate', 'raise', 'lower', 'close']) }),
  z.object({
    type: z.literal('showState'),
    state: z.enum(['normal', 'minimized', 'maximized', 'unminimized']),
  }),
  z.object({ type: z.literal('opacity'), opacity: z.number().min(0).max(1) }),
  z.object({
    type: z.literal('place'),
    place: pointSchema.extend({ width: sizeSchema, height: sizeSchema }).partial(),
  }),
  z.object({ type: z.literal('text'), text: z.string().max(1_000_000) }),
  z.object({ type: z.literal('styles'), word: z.enum(STYLE_WORDS), mask: bitsSchema, value: bitsSchema }),
  z.object({ type: z.literal('property'), name: z.string().min(1).max(255), value: wordSchema.nullable() }),
]);
export type WindowChange = z.output<typeof changeSchema>;

/** What the actions on a window can change. */
export interface WindowStanding extends Target {
  topLevel: boolean;
  /** By its own setting, even inside a hidden parent. */
  visible: boolean;
  enabled: boolean;
  topmost: boolean;
  minimized: boolean;
  maximized: boolean;
  opacity: number;
  /** On the screen, or for a control in its parent's client area. */
  place: Rect;
}

export interface ClassReport extends Target {
  ofClass: ClassData;
  ofWindow: WindowData;
  properties: { name: string; value: string }[];
  scrollBars: ScrollBar[];
}

export type ItemsReport =
  { type: 'items'; first: number; page: ItemPage } | { type: 'menu'; menu: MenuBar } | { type: 'none' };

/** A window or control that a pattern is tried on. */
export interface Captioned {
  handle: Handle;
  text: string;
  /** Its program, or for a control its class. */
  note: string;
}

export const LOGGED_TYPES = [
  'created',
  'destroyed',
  'shown',
  'hidden',
  'foreground',
  'focus',
  'renamed',
] as const;
export type LoggedType = (typeof LOGGED_TYPES)[number];

export interface LoggedEvent {
  /** Milliseconds since 1970. */
  time: number;
  type: LoggedType;
  handle: Handle;
  /** Null for a window that went before it could be read. */
  subject: { className: string; text: string; processName: string; topLevel: boolean } | null;
}

/** Readers give null for a window or process that is gone. */
export const propertiesCommands = {
  processFacts: takes(pidSchema).gives<ProcessFacts | null>(),
  /** The start time keeps it from ending a later process that was given the same ID. */
  endProcess: takes(pidSchema, z.number().nullable(), z.enum(['ask', 'force'])).gives(),
  styleSets: takes(handleSchema).gives<(Target & { sets: StyleSet[] }) | null>(),
  classReport: takes(handleSchema).gives<ClassReport | null>(),
  /** A window's menu, or a control's items from an index on, so many at most. */
  itemsOf: takes(handleSchema, z.int().min(0), z.int().min(1).max(1000)).gives<ItemsReport | null>(),
  standing: takes(handleSchema).gives<WindowStanding | null>(),
  /** Gives the change that takes it back, where there is one. */
  changeWindow: takes(targetSchema, changeSchema).gives<{ undo: WindowChange | null } | null>(),
  /** Takes the message and its two parameters. Gives the answer to one that is sent. */
  deliverMessage: takes(
    targetSchema,
    z.enum(['send', 'post']),
    z.int().min(0).max(0xffff),
    wordSchema,
    wordSchema,
  ).gives<string | null>(),
  /** The captions that a script would search: of a window's controls, or with 0 of the open windows. */
  captions: takes(handleSchema).gives<Captioned[]>(),
  /** Starts or stops `eventsLogged`. */
  logEvents: takes(z.boolean()).gives(),
};

export const appPropertiesCommands = {
  /** Takes a name to suggest and the subtree in both forms. Asks where to save; gives that path, or null. */
  saveSubtree: takes(z.string().max(255), z.object({ text: z.string(), json: z.string() })).gives<
    string | null
  >(),
  showInFolder: takes(z.string().max(32_768)).gives(),
};

export interface PropertiesEvents {
  /** `missed` came faster than they could be read. */
  eventsLogged: { events: LoggedEvent[]; missed: number };
}

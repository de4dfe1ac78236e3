import { z } from 'zod';
import type { Handle, Rect, TopLevelInfo, WindowInfo } from '../../native-bridge/desktop/model';
import type { Suggestion } from '../selectors/candidate';
import { handleSchema, pointSchema, takes } from './command';
import type { Details } from './spy';

export interface Picture {
  /** A PNG file, in base 64. */
  png: string;
  /** Where it was on the screen. */
  rect: Rect;
  /** It was read from the screen, where part of it was under another window or beyond the edge. */
  obscured: boolean;
}

/** A picture of a top-level window, with all that picking a control from it needs. */
export interface Still extends Picture {
  id: number;
  /** Milliseconds since 1970. */
  time: number;
  window: TopLevelInfo;
  clientRect: Rect;
  /** The visible ones, parents first. */
  controls: WindowInfo[];
}

/** A control as it was in a still. */
export interface Recalled {
  details: Details;
  suggestion: Suggestion;
}

/** The engine and the page each keep the latest still of this many windows. */
export const STILLS_KEPT = 8;
/** The magnifier shows this many pixels on each side of its middle one. */
export const MAGNIFIER_REACH = 5;

const regionSchema = pointSchema.extend({ width: z.int().min(1), height: z.int().min(1) });
const pngSchema = z.string().max(256 * 1024 * 1024);

export const pictureCommands = {
  /** With `raise`, the window is first brought to the front. */
  captureWindow: takes(handleSchema, z.object({ client: z.boolean(), raise: z.boolean() })).gives<Picture>(),
  /** Null is all of it. */
  captureScreen: takes(regionSchema.nullable()).gives<Picture>(),
  /** The visible top-level windows whose title matches, front to back. */
  windowsTitled: takes(z.string()).gives<{ handle: Handle; text: string }[]>(),
  /** Of the window that holds a control; true first brings it to the front. */
  takeStill: takes(handleSchema, z.boolean()).gives<Still>(),
  /** Null once that still is forgotten. The point is on the screen as it was. */
  recall: takes(z.int(), handleSchema, pointSchema.nullable()).gives<Recalled | null>(),
  /** The square around a screen point, row by row, as 0xRRGGBB. */
  magnify: takes(pointSchema).gives<number[]>(),
};

/** Served by the app. Pictures are PNG files in base 64. */
export const pictureFileCommands = {
  copyPicture: takes(pngSchema).gives(),
  /** Takes a title to name the file after. Asks where to save; gives that path, or null. */
  savePicture: takes(pngSchema, z.string().max(1000)).gives<string | null>(),
};

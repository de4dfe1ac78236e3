import { z } from 'zod';
import type { Handle } from '../../native-bridge/desktop/model';
import type { Picture, Snapshot } from '../snapshot/snapshot';
import { handleSchema, pointSchema, takes } from './command';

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
  /** A snapshot, with its picture, of the window that holds a control; true first brings it to the front. */
  takeStill: takes(handleSchema, z.boolean()).gives<Snapshot & { picture: Picture }>(),
  /** What is drawn at a screen point of a window or control, for `ControlPicture`; null if it is not unique. */
  pictureAt: takes(handleSchema, pointSchema).gives<string | null>(),
  /** The square around a screen point, row by row, as 0xRRGGBB. */
  magnify: takes(pointSchema).gives<number[]>(),
};

/** Served by the app. Pictures are PNG files in base 64. */
export const pictureFileCommands = {
  copyPicture: takes(pngSchema).gives(),
  /** Takes a title to name the file after. Asks where to save; gives that path, or null. */
  savePicture: takes(pngSchema, z.string().max(1000)).gives<string | null>(),
};

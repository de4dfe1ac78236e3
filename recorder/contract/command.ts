import { z } from 'zod';

/** A command's arguments, checked where they cross a trust boundary, and the type of its result. */
export interface Command<Args extends unknown[] = unknown[], Result = unknown> {
  readonly args: z.ZodType<Args>;
  /** Never set: it only carries the type. */
  readonly result?: Result;
}

type Parsed<Schemas extends z.ZodType[]> = { [Index in keyof Schemas]: z.output<Schemas[Index]> };

/** Declares a command: `takes(handle).gives<Details>()`. With no type it gives nothing. */
export function takes<Schemas extends z.ZodType[]>(
  ...schemas: Schemas
): { gives<Result = void>(): Command<Parsed<Schemas>, Result> } {
  const args = z.tuple(schemas as unknown as []) as unknown as z.ZodType<Parsed<Schemas>>;
  return { gives: () => ({ args }) };
}

/** What serves a table of commands. */
export type Handlers<Commands> = {
  [Name in keyof Commands]: Commands[Name] extends Command<infer Args, infer Result>
    ? (...args: Args) => Result | Promise<Result>
    : never;
};

/** What calls a table of commands from another thread or process. */
export type Caller<Commands> = {
  [Name in keyof Commands]: Commands[Name] extends Command<infer Args, infer Result>
    ? (...args: Args) => Promise<Result>
    : never;
};

export type Emit<Events> = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

/** Subscribes, and returns what unsubscribes. */
export type Listen<Events> = <Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
) => () => void;

export const handleSchema = z.int().min(0);
export const pointSchema = z.object({ x: z.int32(), y: z.int32() });
export const rectSchema = pointSchema.extend({ width: z.int32(), height: z.int32() });
export const scriptTextSchema = z.string().max(5 * 1024 * 1024);

import type { MessagePort } from 'node:worker_threads';
import type { Scope } from './com';
import type { MsaaRef, REQUESTS } from './requests';

export type RequestName = keyof typeof REQUESTS;
export type ResultOf<Name extends RequestName> = ReturnType<(typeof REQUESTS)[Name]>;
export type ArgumentsOf<Name extends RequestName> =
  Parameters<(typeof REQUESTS)[Name]> extends [Scope, MsaaRef, ...infer Rest] ? Rest : never;

export interface Request {
  name: RequestName;
  args: unknown[];
}

export type Reply = { result: unknown } | { error: string };

/** The places in `progress`. */
export const STAGE = 0;
/** Counts the calls that the program has answered. */
export const ANSWERS = 1;

export const QUEUED = 0;
export const BEGUN = 1;
export const DONE = 2;

export interface ThreadData {
  port: MessagePort;
  progress: Int32Array;
}

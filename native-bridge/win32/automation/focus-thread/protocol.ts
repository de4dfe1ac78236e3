import type { Handle } from '../../../desktop/model';

export const QUEUED = 0;
export const BEGUN = 1;
export const DONE = 2;

export interface FocusRequest {
  control: Handle;
  /** One shared number: how far the request has got. */
  progress: Int32Array;
}

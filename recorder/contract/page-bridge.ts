// How the contract travels between the page and the main process.

export const CALL_CHANNEL = 'casement:call';
export const EVENT_CHANNEL = 'casement:event';

/** A failure travels as data, because Electron would wrap a thrown error's message in its own words. */
export type Reply = { ok: true; value: unknown } | { ok: false; message: string };

/** All that the preload script gives the page, as `window.casement`. */
export interface PageBridge {
  call(name: string, args: unknown[]): Promise<Reply>;
  onEvent(listener: (name: string, payload: unknown) => void): void;
}

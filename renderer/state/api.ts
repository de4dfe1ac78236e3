import type { ListenToApp, PageApi } from '../../recorder/contract';
import type { PageBridge } from '../../recorder/contract/page-bridge';

declare global {
  interface Window {
    casement: PageBridge;
  }
}

type Listener = (payload: never) => void;
const listeners = new Map<string, Set<Listener>>();

/** Every command of the contract. A failure rejects with a message that is fit to show. */
export const api = new Proxy({} as PageApi, {
  get:
    (_target, name: string) =>
    async (...args: unknown[]): Promise<unknown> => {
      const reply = await window.casement.call(name, args);
      if (!reply.ok) throw new Error(reply.message);
      return reply.value;
    },
});

export const listen: ListenToApp = (name, listener) => {
  const named = listeners.get(name) ?? new Set();
  listeners.set(name, named.add(listener));
  return () => void named.delete(listener);
};

export function connectEvents(): void {
  window.casement.onEvent((name, payload) => {
    for (const listener of [...(listeners.get(name) ?? [])]) listener(payload as never);
  });
}

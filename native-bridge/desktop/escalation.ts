import type { RaiseMethod } from './automation';

/** From the gentlest to the one that the user sees most of. */
const ORDER: RaiseMethod[] = ['switch', 'altTab', 'threadLink', 'minimizeRestore'];

export interface Raiser {
  isInFront(): boolean;
  raise(method: RaiseMethod): void;
  /** Gives the window a moment to come to the front. */
  arrives(): boolean;
}

/** Windows refuses the foreground in several ways and reports none reliably, so each try is checked. */
export function escalate(raiser: Raiser): boolean {
  if (raiser.isInFront()) return true;
  return ORDER.some((method) => {
    raiser.raise(method);
    return raiser.arrives();
  });
}

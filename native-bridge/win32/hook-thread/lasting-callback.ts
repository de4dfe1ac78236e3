// An event or a timer message that is already queued is still delivered after its hook is removed, and koffi
// throws when a callback that was unregistered is called. So callbacks stay registered, and are lent out again.
import koffi, { type TypeObject } from 'koffi';

type Handler = (...args: never[]) => unknown;

export interface Loan {
  address: bigint;
  giveBack(): void;
}

/** `whenIdle` gets the calls that come late. */
export function lastingCallbacks<Call extends Handler>(
  type: TypeObject,
  whenIdle: Call,
): (handler: Call) => Loan {
  const idle: { address: bigint; handler: Call }[] = [];

  function register(): (typeof idle)[number] {
    const slot = { address: 0n, handler: whenIdle };
    slot.address = koffi.register((...args: never[]) => slot.handler(...args), type);
    return slot;
  }

  return (handler) => {
    const slot = idle.shift() ?? register();
    let isOut = true;
    slot.handler = handler;
    return {
      address: slot.address,
      giveBack(): void {
        if (!isOut) return;
        isOut = false;
        slot.handler = whenIdle;
        idle.push(slot);
      },
    };
  };
}

// X11 keeps no count of copies, so they are counted here: each one claims the selection anew.
import type { Clipboard, ClipboardState } from '../desktop/clipboard';
import type { Handle } from '../desktop/model';
import { Connection } from './protocol/connection';
import { askClientPid, askProperty } from './protocol/requests';

const GET_SELECTION_OWNER = 23;
const XFIXES = { queryVersion: 0, selectSelectionInput: 2 };
const OWNER_IS_SET = 1;
const FIRST_EXTENSION_EVENT = 64;

/** False on a server that cannot tell of claims. */
function listenForClaims(x: Connection): boolean {
  const xfixes = x.extension('XFIXES');
  // The extension refuses a client that has not named its version.
  if (xfixes === null || !x.ask(xfixes, XFIXES.queryVersion, [1, 0])()) return false;
  return x.attempt(xfixes, XFIXES.selectSelectionInput, [x.root, x.atom('CLIPBOARD'), OWNER_IS_SET]);
}

/** Tk claims the selection only when it has lost it. Each Tk program lists a window of its own on the root. */
function isOfTk(x: Connection, window: Handle): boolean {
  const entries = askProperty(x, x.root, 'InterpRegistry')()?.bytes.toString('latin1').split('\0') ?? [];
  return entries.some((entry) => (parseInt(entry, 16) & ~x.idMask) === (window & ~x.idMask));
}

export class X11Clipboard implements Clipboard {
  /** A connection of its own, so that no other reader takes its events. */
  private listener: { x: Connection; hearsClaims: boolean } | null = null;
  private stamp = 0;
  private holder: Handle = 0;

  constructor(private readonly display: string) {}

  state(): ClipboardState {
    const { x, hearsClaims } = (this.listener ??= this.listen());
    const holder =
      x
        .ask(GET_SELECTION_OWNER, 0, [x.atom('CLIPBOARD')])()
        ?.readUInt32LE(8) ?? 0;
    // Every client is told of a new keyboard mapping, which is a core event.
    const isClaimed = x.takeEvents().some((event) => event.readUInt8(0) >= FIRST_EXTENSION_EVENT);
    if (isClaimed || holder !== this.holder) this.stamp++;
    this.holder = holder;
    return {
      stamp: this.stamp,
      isEmpty: holder === 0,
      owner: askClientPid(x, holder)(),
      changesUnseen: holder !== 0 && (!hearsClaims || isOfTk(x, holder)),
    };
  }

  dispose(): void {
    this.listener?.x.close();
  }

  private listen(): { x: Connection; hearsClaims: boolean } {
    const x = new Connection(this.display);
    return { x, hearsClaims: listenForClaims(x) };
  }
}

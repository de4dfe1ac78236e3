// A connection of our own, on which many calls are under way at once and none waits without limit.
import { orNull } from '../../desktop/automation';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { ANSWER_TIMEOUT, NoAnswerError } from '../source';
import * as dbus from './libdbus';
import type { Argument, Call, Message, Pointer, Value } from './libdbus';

/** For a call that may have to start a service. */
export const SERVICE_TIMEOUT = 3000;

export function daemonCall(member: string, ...args: Argument[]): Call {
  const name = 'org.freedesktop.DBus';
  return { to: name, path: '/org/freedesktop/DBus', method: `${name}.${member}`, args };
}

export class Bus {
  /** By serial, the calls that timed out. Their programs are not asked again until they have answered. */
  private readonly overdue = new Map<number, string>();
  private readonly told = new Set<number>();

  private constructor(private readonly connection: Pointer) {}

  static open(address: string): Bus | null {
    const connection = dbus.openConnection(address, null);
    if (!connection) return null;
    const bus = new Bus(connection);
    if (orNull(() => bus.call(daemonCall('Hello'), SERVICE_TIMEOUT))) return bus;
    bus.close();
    return null;
  }

  /** Straight to a program. The address is that program's word, and other kinds of address start commands. */
  static openDirect(address: string): Bus | null {
    const connection = /^unix:[^;]*$/.test(address) && dbus.openConnection(address, null);
    return connection ? new Bus(connection) : null;
  }

  get isOpen(): boolean {
    this.poll();
    return dbus.isConnected(this.connection) !== 0;
  }

  close(): void {
    dbus.closeConnection(this.connection);
    dbus.freeConnection(this.connection);
  }

  /** Takes what has arrived, without waiting. */
  poll(): void {
    while (this.receive(0).length > 0);
  }

  /** The first value of the reply, or null for an error. */
  call(call: Call, timeout: number = ANSWER_TIMEOUT): Value {
    return this.callAll([call], timeout)[0] ?? null;
  }

  /** As `call`. The time-out counts from the last reply, so a long series is no reason to give up. */
  callAll(calls: Call[], timeout: number = ANSWER_TIMEOUT): Value[] {
    this.poll();
    const silent = new Set(this.overdue.values());
    if (calls.some(({ to }) => silent.has(to))) throw new NoAnswerError();
    const results: Value[] = calls.map(() => null);
    const awaited = new Map<number, { index: number; to: string }>();
    calls.forEach((call, index) => {
      const serial = dbus.sendCall(this.connection, call);
      if (serial !== null) awaited.set(serial, { index, to: call.to });
    });
    let deadline = performance.now() + timeout;
    while (awaited.size > 0) {
      const left = Math.ceil(deadline - performance.now());
      for (const { replyTo, type, values } of this.receive(Math.max(0, left))) {
        const index = awaited.get(replyTo)?.index;
        if (index === undefined) continue;
        awaited.delete(replyTo);
        if (type === 'return') results[index] = values[0] ?? 1;
        deadline = performance.now() + timeout;
      }
      if (awaited.size > 0 && (performance.now() > deadline || !dbus.isConnected(this.connection))) {
        for (const [serial, { to }] of awaited) this.overdue.set(serial, to);
        throw new NoAnswerError();
      }
    }
    return results;
  }

  /** Puts the same questions about many things at once, and gives each thing its answers. */
  askEach<T>(things: T[], questions: (thing: T) => Call[]): [T, Value[]][] {
    const asked = things.map((thing) => ({ thing, calls: questions(thing) }));
    const all = asked.flatMap(({ calls }) => calls);
    const answers = all.length > 0 ? this.callAll(all) : [];
    let taken = 0;
    return asked.map(({ thing, calls }) => [thing, answers.slice(taken, (taken += calls.length))]);
  }

  /** For an action, whose reply may come only when the dialog that it opens has closed. */
  tell(call: Call, timeout: number): Value {
    const before = new Set(this.overdue.keys());
    if ([...this.overdue.values()].includes(call.to)) throw new NoAnswerError();
    const result = orNull(() => [this.call(call, timeout)]);
    for (const serial of this.overdue.keys()) {
      if (before.has(serial)) continue;
      this.overdue.delete(serial);
      this.told.add(serial);
    }
    return result ? (result[0] ?? null) : 1;
  }

  /** Whether something that `tell` began has not been answered yet. */
  awaitsAction(): boolean {
    this.poll();
    return this.told.size > 0;
  }

  private receive(timeout: number): Message[] {
    dbus.readWrite(this.connection, timeout);
    const messages: Message[] = [];
    for (let message; (message = dbus.takeMessage(this.connection));) {
      this.overdue.delete(message.replyTo);
      this.told.delete(message.replyTo);
      messages.push(message);
    }
    return messages;
  }
}

function sessionAddress(): string | null {
  const { DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: folder } = process.env;
  // Chromium sets `disabled:` where there is none, and `autolaunch:` would start a bus that no program is on.
  if (address && !/^(disabled|autolaunch):/.test(address)) return address;
  const socket = folder && path.join(folder, 'bus');
  return socket && existsSync(socket) ? `unix:path=${socket}` : null;
}

function accessibilityAddress(): string | null {
  if (process.env.AT_SPI_BUS_ADDRESS) return process.env.AT_SPI_BUS_ADDRESS;
  const address = sessionAddress();
  const session = address === null ? null : Bus.open(address);
  const question = { to: 'org.a11y.Bus', path: '/org/a11y/bus', method: 'org.a11y.Bus.GetAddress' };
  const answer = session && orNull(() => session.call(question, SERVICE_TIMEOUT));
  session?.close();
  return typeof answer === 'string' ? answer : null;
}

/** The bus, or why there is none. */
export function openAccessibilityBus(): Bus | string {
  const consequence = 'so the controls inside GTK and Qt programs cannot be seen.';
  try {
    const address = accessibilityAddress();
    return (
      (address !== null && Bus.open(address)) ||
      `There is no accessibility bus, ${consequence} It needs at-spi2-core and a D-Bus session.`
    );
  } catch {
    return `libdbus-1 could not be loaded, ${consequence}`;
  }
}

// How the engine and its owner talk: birpc messages as lines of JSON, over a thread's port or a pipe.
import { createBirpc, type BirpcReturn } from 'birpc';
import type { DesktopKind } from '../../../native-bridge/desktop/desktop';
import type { EngineCommands, EngineEvents, HostCalls } from '../../contract';
import type { Caller } from '../../contract/command';

export interface Channel {
  send(line: string): void;
  onLine(listener: (line: string) => void): void;
}

export interface EngineThreadData {
  desktop: DesktopKind;
}

export type EngineSide = Caller<EngineCommands> & {
  /** Answers once the desktop is open. */
  hello(): Promise<void>;
  /** Lets go of every hook, frame and key. */
  shutDown(): Promise<void>;
};

export type OwnerSide = HostCalls & {
  emit(name: keyof EngineEvents, payload: unknown): void;
};

interface Message {
  /** What a call threw. */
  e?: unknown;
}

function serialize(message: Message): string {
  const { e: error } = message;
  return JSON.stringify(
    error instanceof Error ? { ...message, e: { name: error.name, message: error.message } } : message,
  );
}

function deserialize(line: string): Message {
  const message = JSON.parse(line) as Message;
  return message.e === undefined ? message : { ...message, e: Object.assign(new Error(), message.e) };
}

export function connect<Remote extends object, Local extends object>(
  channel: Channel,
  local: Local,
): BirpcReturn<Remote, Local> {
  // A run lasts as long as its script, and a question as long as its user likes.
  return createBirpc<Remote, Local>(local, {
    post: channel.send,
    on: channel.onLine,
    serialize,
    deserialize,
    timeout: -1,
  });
}

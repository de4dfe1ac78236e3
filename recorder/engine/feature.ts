import type { Desktop } from '../../native-bridge/desktop/desktop';
import type { EngineEvents, HostCalls } from '../contract';
import type { Emit, Handlers } from '../contract/command';

export interface EngineContext {
  desktop: Desktop;
  emit: Emit<EngineEvents>;
  host: HostCalls;
  /** Casement's own process, whose windows are never picked or made a target. */
  ownPid: number;
}

/** A part of the engine: the commands it serves, and how it lets go of what it holds. */
export interface Feature<Commands> {
  handlers: Handlers<Commands>;
  dispose(): void | Promise<void>;
}

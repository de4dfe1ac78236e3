import { EventEmitter } from 'node:events';
import type { DesktopKind } from '../native-bridge/desktop/desktop';
import type { EngineCommands, EngineEvents } from '../recorder/contract';
import type { Caller, Listen } from '../recorder/contract/command';
import { messageOf } from '../recorder/message-of';
import type { EngineStatus } from '../recorder/contract/shell';
import type { Engine } from '../recorder/engine/transport/client';
import { createRestartBudget } from './restart-budget';

type EngineCaller = Caller<EngineCommands>;
type AnyListener = (name: keyof EngineEvents, payload: unknown) => void;

/** The part of a started engine that the keeper uses. */
type KeptEngine = Pick<Engine, 'call' | 'onAny' | 'exited' | 'stop'>;

export type Launch = (desktop: DesktopKind, onProgress: (text: string) => void) => Promise<KeptEngine>;

/** Keeps one engine running. */
export interface EngineKeeper {
  /** A call waits for an engine that is starting, and fails when none can be started. */
  call: EngineCaller;
  on: Listen<EngineEvents>;
  onAny(listener: AnyListener): void;
  status(): EngineStatus;
  onStatus(listener: (status: EngineStatus) => void): void;
  /** Starts an engine, in place of the one that runs. */
  start(desktop: DesktopKind): void;
  stop(): Promise<void>;
}

export function createEngineKeeper(launch: Launch, firstDesktop: DesktopKind): EngineKeeper {
  const events = new EventEmitter().setMaxListeners(0);
  const budget = createRestartBudget();
  let status: EngineStatus = { desktop: firstDesktop, state: 'starting', progress: null };
  let engine: KeptEngine | null = null;
  // Whatever an earlier run still reports is ignored.
  let currentRun = 0;
  let restartTimer: NodeJS.Timeout | undefined;

  function report(next: EngineStatus): void {
    status = next;
    events.emit('status', next);
  }

  async function stop(): Promise<void> {
    currentRun++;
    clearTimeout(restartTimer);
    const last = engine;
    engine = null;
    await last?.stop().catch(() => undefined);
  }

  async function runEngine(desktop: DesktopKind): Promise<void> {
    const stopped = stop();
    const run = currentRun;
    const reportRun = (next: EngineStatus): void => (run === currentRun ? report(next) : undefined);
    await stopped;
    let started: KeptEngine;
    try {
      started = await launch(desktop, (progress) => reportRun({ desktop, state: 'starting', progress }));
    } catch (error) {
      return reportRun({ desktop, state: 'failed', reason: messageOf(error) });
    }
    if (run !== currentRun) return started.stop().catch(() => undefined);

    engine = started;
    started.onAny((name, payload) => {
      if (run !== currentRun) return;
      events.emit(`event:${name}`, payload);
      events.emit('any', name, payload);
    });
    report({ desktop, state: 'ready', run });

    const reason = await started.exited;
    if (run !== currentRun) return;
    engine = null;
    const delay = budget.spend();
    report({ desktop, state: delay === null ? 'failed' : 'restarting', reason });
    if (delay !== null) restartTimer = setTimeout(() => void runEngine(desktop), delay);
  }

  async function ready(): Promise<KeptEngine> {
    while (!engine) {
      if (status.state === 'failed') throw new Error(`The engine is not running. ${status.reason}`);
      await new Promise((resolve) => events.once('status', resolve));
    }
    return engine;
  }

  const call = new Proxy({} as EngineCaller, {
    get:
      (_target, name: keyof EngineCaller) =>
      async (...args: unknown[]) => {
        const caller = (await ready()).call[name] as (...args: unknown[]) => Promise<unknown>;
        return caller(...args);
      },
  });

  return {
    call,
    on(name, listener) {
      events.on(`event:${name}`, listener);
      return () => void events.off(`event:${name}`, listener);
    },
    onAny: (listener) => void events.on('any', listener),
    status: () => status,
    onStatus: (listener) => void events.on('status', listener),
    start(desktop) {
      budget.reset();
      void runEngine(desktop);
      report({ desktop, state: 'starting', progress: null });
    },
    stop,
  };
}

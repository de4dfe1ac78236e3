import type { Desktop } from '../../native-bridge/desktop/desktop';
import type { EngineCommands } from '../contract';
import type { Handlers } from '../contract/command';
import type { EngineContext } from './feature';
import { createFeatures } from './features';
import { connect, type Channel, type OwnerSide } from './transport/wire';

/** Serves the contract on a channel. Returns what shuts the engine down. */
export function serve(desktop: Desktop, channel: Channel): () => Promise<void> {
  const handlers = { hello: (): void => undefined, shutDown };
  const owner = connect<OwnerSide, typeof handlers>(channel, handlers);
  const context: EngineContext = {
    desktop,
    host: owner,
    emit: (name, payload) => void owner.emit.asEvent(name, payload),
    ownPid: process.pid,
  };
  const { served, features } = createFeatures(context);
  Object.assign(handlers, served satisfies Handlers<EngineCommands>);

  let shuttingDown: Promise<void> | undefined;
  function shutDown(): Promise<void> {
    return (shuttingDown ??= Promise.allSettled(features.map(async (feature) => feature.dispose())).then(() =>
      desktop.dispose(),
    ));
  }
  return shutDown;
}

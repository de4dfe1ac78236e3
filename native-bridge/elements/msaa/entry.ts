import { workerData } from 'node:worker_threads';
import { usePhysicalPixels } from '../../win32/dpi';
import { CoUninitialize, Scope, startCom } from './com';
import { ANSWERS, BEGUN, DONE, STAGE, type Reply, type Request, type ThreadData } from './protocol';
import { REQUESTS } from './requests';

const { port, progress } = workerData as ThreadData;

function advance(stage: number): void {
  Atomics.store(progress, STAGE, stage);
  Atomics.notify(progress, STAGE);
}

function serve({ name, args }: Request): Reply {
  const scope = new Scope(() => void Atomics.add(progress, ANSWERS, 1));
  try {
    return { result: (REQUESTS[name] as (scope: Scope, ...args: unknown[]) => unknown)(scope, ...args) };
  } catch (error) {
    return { error: String(error) };
  } finally {
    scope.close();
  }
}

usePhysicalPixels();
startCom();
port.on('message', (request: Request) => {
  advance(BEGUN);
  port.postMessage(serve(request));
  advance(DONE);
});
port.on('close', CoUninitialize);
